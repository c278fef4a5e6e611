echo 0 0 >"$1"
