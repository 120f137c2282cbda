"""The pages that `tieout dashboard` serves. They only read."""
