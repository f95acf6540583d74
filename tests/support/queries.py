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
    "MS16631 100 mm zinc": ["MS16631-2393"],
    **{
        line: ["MS16631-1100"]
        for line in (
            "96906 MS16631-1100",
            "MS16631-1100 (96906)",
            "1 PAOZZ 5325-00-000-0000 96906 MS16631-1100 RING,RETAINING 2",
            "2ea 16631-1100",
            "[MS16631-1100] Retaining ring",
            "C:\\cad\\ms16631_1100.prt.3",
            "MS16631-1100-2<1>",
            "RING,RETAINING INTERNAL 1.000 INCHES NOMINAL CADMIUM PLATED",
        )
    },
    "MS16631-1100 or MS3217-1075": ["MS16631-1100", "MS3217-1075"],
    'Beveled Internal Retaining Ring, Stainless Steel, Passivated Finish, 3" Bore Diameter': ["MS16631-4300"],
    'External Retaining Ring, Carbon Steel, Phosphate, 3/4" Shaft Diameter, 0.078" Thick': ["MS3217-3075"],
    'External Retaining Ring for 3/4" OD, Black-Phosphate 1060-1090 Spring Steel, Pack of 10': ["MS3217-3075"],
    "Internal Retaining Ring 1.125ID 15-7 PH Stainless Steel": ["MS16631-4112"],
    "thickness .078, shaft dia 3/4 (19 mm), zinc": ["MS3217-2075"],
    "external retaining ring for 3/4 in shafts": numbers("MS3217", "1075 2075 3075 4075 5075"),
    "47 mm bearing": numbers("MS16631", "1185 2185 3185 4185 5185"),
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
    "MS16633-1100": ("MS16633 is not in this reference", []),
    "RING MS16625-1100, zinc": ("MS16625 is not in this reference", []),
    "MS16631-1100-SS": ("extra characters at its end", ["MS16631-1100"]),
    "MS16631-1100001": ("does not exist", ["MS16631-1100"]),
    "4 off MS3217-1100, zinc": ("A 1.000 shaft takes MS3217-1098", ["MS3217-1098"]),
    "E-style ring for 1/2 shaft": ("fits “e-style”", []),
    'Internal Retaining Ring, 18-8 Stainless, 1" ID': ("fits “18-8”", []),
    "316 stainless 1 bore": ("fits “316”", []),
    "3/4 shaft zinc .050 thick": ("fits “thickness .050”", []),
    "internal ring OD 1.5 stainless": ("outside the limits of every ring", []),
    "5325-00-000-0000": ("national stock number", []),
    "groove 1.342 zinc": ("within the limits of these rings", ["MS16631-2125"]),
    "6204-2RS shaft": ("is a ball bearing", numbers("MS3217", "1075 2075 3075 4075 5075")),
    "bore shaft": ("No ring here fits", []),
}
