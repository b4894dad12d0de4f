"""What a report says, whatever its format. `report.py` gathers it into `records/`."""
