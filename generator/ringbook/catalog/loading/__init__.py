"""From a specdata folder to a sheet: tables as printed, with the overlay of corrections on top."""
