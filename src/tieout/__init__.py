"""Open shadow settlement for the California ISO's Extended Day-Ahead Market."""
