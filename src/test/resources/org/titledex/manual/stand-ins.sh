# What the guides' commands call, for a test that has neither root nor systemd. See TrialMachine.

resident() {
  (eval "$(for word; do printf '%s\0' "$word"; done | curl -sS --data-binary @- "$RESIDENT" || echo exit 99)")
}

titledex() {
  resident "$@"
}

sudo() {
  if [ "$1" = -u ]; then shift 2; fi
  "$@"
}

# Starts what the package's unit starts, with the settings that it reads.
systemctl() {
  case $* in
    'stop titledex') resident ;;
    'start titledex' | 'restart titledex' | 'enable --now titledex')
      . "$ROOT$(sed -n 's/^EnvironmentFile=//p' "$UNIT")"
      eval "eval \"$(sed -n 's,^ExecStart=/usr/bin/,,p' "$UNIT")\"" >"$ROOT/journal" 2>&1 ||
        { cat "$ROOT/journal"; return 1; }
      ;;
    *) echo "no stand-in for: systemctl $*"; return 1 ;;
  esac
}
