"""Manipulation and control: exact solving, polynomial algorithms and a reduction."""
