"""The sheets of the section_study template."""
