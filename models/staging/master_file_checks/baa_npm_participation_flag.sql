-- BAANPMParticipationFlag
{{ loaded_rows() }}
