#!/usr/bin/env bash
# Does what provision.ts does. Each function prints what it has changed, and otherwise nothing.
#
#   provision.sh --dry-run
eval "$(shellac init bash)"
strict_euopipefail
case $* in
  '') ;;
  --dry-run) export SHELLAC_DRY_RUN=1 ;;
  *) die 'Usage: provision.sh [--dry-run]' ;;
esac

user=$(ensure_user_exists --changes app --system --home-dir /var/lib/app --shell /usr/sbin/nologin)
home=$(fs_ensure_dir -o app -g app -m 750 /var/lib/app)
releases=$(fs_ensure_dir -m 755 /srv/app/releases)

unit=$(
  fs_ensure_file -m 644 /etc/systemd/system/app.service <<'END'
[Unit]
StartLimitIntervalSec=0

[Service]
User=app
ExecStart=/srv/app/current/serve
Restart=on-failure

[Install]
WantedBy=multi-user.target
END
)
if [[ $unit ]]; then
  svc_daemon_reload
  if svc_active app; then svc_restart app; fi
fi
enabled=$(svc_ensure --enabled app)

# shellcheck disable=SC2016 # The check is given the draft as $1.
sshd=$(config_set --check 'sshd -t -f "$1"' PasswordAuthentication no /etc/ssh/sshd_config)
if [[ $sshd ]]; then svc_restart ssh; fi

printf '%s\n' "$user" "$home" "$releases" "$unit" "$enabled" "$sshd" | grep . || log_info 'Nothing to change'
