# Sourced by scripts/setup and .ci/run.

has() { command -v "$1" >/dev/null 2>&1; }

packages_for() {
    case "$1 $2" in
        "apt-get venv") echo python3-venv ;;
        "apt-get pango") echo libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core fonts-droid-fallback ;;
        "dnf pango") echo pango dejavu-sans-fonts ;;
        "apt-get poppler" | "dnf poppler") echo poppler-utils ;;
        "brew chromium") echo --cask chromium ;;
        *) echo "$2" ;;
    esac
}

# Installs one system dependency, or prints the command for it and fails.
install_system() {
    if has apt-get; then
        line="apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq"
        line="$line --no-install-recommends $(packages_for apt-get "$1")"
    elif has dnf; then
        line="dnf install -qy $(packages_for dnf "$1")"
    elif has brew; then
        line="brew install $(packages_for brew "$1")"
    else
        echo "Install $1 with this system's package manager, then run this again." >&2
        return 1
    fi
    echo "Installing $1" >&2
    if [ "$(id -u)" = 0 ] || [ "${line%% *}" = brew ]; then
        sh -c "$line" >&2 && return
    else
        # Never stop to ask for a password.
        sudo -n true 2>/dev/null && sudo sh -c "$line" >&2 && return
        line="sudo sh -c '$line'"
    fi
    printf 'Could not install %s. Run this, then try again:\n\n    %s\n\n' "$1" "$line" >&2
    return 1
}
