-- BAAEDAMParticipationFlag
{{ loaded_rows() }}
