"""What people type, with the right answers."""


def spellings(sheet, revision, dash):
    digits = sheet.removeprefix("MS")
    return [
        *(f"{sheet}{gap}{dash}" for gap in ("-", " ", "", "–", "—", "‑", "−", " - ", "_", "/", "\u00a0")),
        *(f"{sheet}{mark}-{dash}" for mark in (revision, f" {revision}", f" Rev. {revision}")),
        *(f"{prefix}{digits}-{dash}" for prefix in ("", "ms", "MS ", "MS-", "P/N: MS", "\ufeff  Ms", "ＭＳ")),
        *(f"{sheet}-{dash}{suffix}" for suffix in (".", ".html", " rev B", " retaining ring", "\u200b\n")),
        f"{digits}{dash}",
        f"{sheet}{revision}{dash}",
    ]


def numbers(sheet, dashes):
    return [f"{sheet}-{dash}" for dash in dashes.split()]


MATCHES = {
    "MS16631-100": ["MS16631-100"],
    "MS16631-5000": ["MS16631-5000"],
    "-4131": ["MS16631-4131", "MS3217-4131"],
    "4131": ["MS16631-4131", "MS3217-4131"],
    "1.25 bore stainless": ["MS16631-4125"],
    '1-1/4" housing CRES': ["MS16631-4125"],
    "1¼ in internal becu": ["MS16631-5125"],
    "1 1/16 shaft phosphate": ["MS3217-3106"],
    "3/4 shaft": numbers("MS3217", "1075 2075 3075 4075 5075"),
    "35mm housing zinc": ["MS16631-2137"],
    "snap ring for a 0,5 shaft, cad plated": ["MS3217-1050"],
    "10 bore zinc": ["MS16631-3000"],
    "MS3217 2 in beryllium copper": ["MS3217-5200"],
}

# Query to a phrase of the reason, and the suggestions.
REFUSALS = {
    "MS3217-1100": ("A 1.000 shaft takes MS3217-1098", ["MS3217-1098"]),
    "MS16631-5400": ("4.000 is not listed in beryllium copper", numbers("MS16631", "1400 2400 3400 4400")),
    "MS16624-1100": ("MS16624 is not in this reference", []),
    "MS16613-1100": ("MS16613 is not in this reference", ["MS16631-1100"]),
    "M16631-1125": ("M16631 is not in this reference", ["MS16631-1125"]),
    "MS16631-11O0": ("is not a dash number", ["MS16631-1100"]),
    "MS16631-1100X": ("is not a dash number", ["MS16631-1100"]),
    "MS3217Ð3075": ("is not a dash number", ["MS3217-3075"]),
    "MS16631-1101": ("does not exist", numbers("MS16631", "1100 1102 1106 1131 1181")),
    "1.3 bore zinc": ("other sizes", numbers("MS16631", "2125 2131")),
    "4 bore beryllium": ("other sizes", ["MS16631-5300"]),
    "35 bore zinc": ("These fit 35 mm", ["MS16631-2137"]),
    "bore shaft": ("No ring here fits", []),
}
