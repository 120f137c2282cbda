packages:
  # A clone of Tieout. For the project inside an installed package, give the folder that this prints:
  # python -c "from tieout.core.project import PROJECT_DIR; print(PROJECT_DIR)"
  - local: "{{ env_var('TIEOUT_CLONE', '../..') }}"
