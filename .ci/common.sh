# Shared by the scripts that check the packaged service. They run from the repository's root, after ./mvnw verify.
set -euo pipefail

work=$(mktemp -d)
started=()
trap 'status=$?
      [ "${#started[@]}" = 0 ] || kill -9 "${started[@]}" 2>/dev/null || true
      [ "$status" = 0 ] || tail -n 25 "$work"/*.log >&2 2>/dev/null || true
      rm -rf "$work"' EXIT

export no_proxy=127.0.0.1 NO_PROXY=127.0.0.1
[ -z "${JAVA_HOME:-}" ] || PATH=$JAVA_HOME/bin:$PATH

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

[[ $(java --version) =~ ^[a-z]+\ (2[5-9]|[3-9][0-9]) ]] || fail "set JAVA_HOME to a JDK 25"
[ -f target/polarpac.jar ] || fail "target/polarpac.jar is missing; run ./mvnw package"

install_packages() {
  echo "Installing $*"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >"$work/apt.log"
}

# need COMMAND...: installs the Debian packages of these names where the command is missing.
need() {
  local name missing=()
  for name; do command -v "$name" >/dev/null || missing+=("$name"); done
  [ "${#missing[@]}" = 0 ] || install_packages "${missing[@]}"
}

free_port() {
  python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'
}

# background NAME COMMAND...: runs until this script ends.
background() {
  "${@:2}" >"$work/$1.log" 2>&1 &
  started+=($!)
  disown
}

# await WHAT COMMAND...: repeats the command until it succeeds, for three minutes at most.
await() {
  local deadline=$((SECONDS + 180))
  until "${@:2}" >/dev/null 2>&1; do
    [ "$SECONDS" -lt "$deadline" ] || fail "waited in vain for $1"
    sleep 0.5
  done
}

# api PATH CURL-OPTIONS...
api() {
  curl -fsS -H "Authorization: Bearer $POLARPAC_API_KEY" "$POLARPAC_URL$1" "${@:2}"
}

need curl jq python3
service_port=$(free_port)
export POLARPAC_URL=http://127.0.0.1:$service_port POLARPAC_API_KEY=check-$RANDOM$RANDOM$RANDOM
service_env=(SERVER_ADDRESS=127.0.0.1 SERVER_PORT="$service_port" POLARPAC_API_KEYS="$POLARPAC_API_KEY"
  POLARPAC_DATA_DIR="$work/data" POLARPAC_WARM_UP=0s)
