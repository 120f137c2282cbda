-- BAAWEIMParticipationFlag
{{ loaded_rows() }}
