#!/bin/sh
# herd's entry for tmux: keys, status formats and the :herd alias. It asks tmux once and tells it once,
# and loading it again changes nothing.

case $0 in
*/*) cd -- "${0%/*}" || exit 1 ;;
esac
herd=$PWD/scripts/herd
nl='
'
# Hooks and aliases are arrays. A place of our own in each leaves the user's entries alone.
slot=4373
mending=${1-}

known=$(tmux -u display-message -p "\$_$nl#{version}$nl#{@herd-key-new}$nl#{@herd-key-remove}$nl#{@herd-key-fork}$nl#{@herd-key-join}
#{@herd-key-send}$nl#{@herd-key-next}$nl#{@herd-key-dashboard}$nl#{@herd-key-menu}$nl#{@herd-status}$nl#{@herd-node}" \; \
  show-options -gv status-right-length \; show-options -gv status-left \; show-options -gv status-right \; \
  show-options -gv window-status-format \; show-options -gv window-status-current-format \; \
  list-keys -T prefix) || exit 1

bindings=
ours=
{
  read -r dollar
  read -r version
  read -r key_new
  read -r key_remove
  read -r key_fork
  read -r key_join
  read -r key_send
  read -r key_next
  read -r key_dashboard
  read -r key_menu
  read -r status
  read -r node
  read -r right_length
  IFS= read -r status_left
  IFS= read -r status_right
  IFS= read -r window_format
  IFS= read -r current_format
  # One read a line, since a shell's own string matching is slow on the whole listing.
  while read -r verb line; do
    [ "$verb" = bind-key ] || continue
    line=${line#*prefix }
    line=${line#"${line%%[! ]*}"}
    case $line in
    *"/scripts/herd"*" --popup key "* | *HERD_BIN*" --"*) ours="$ours ${line%% *}" ;;
    *) bindings="$bindings ${line%% *} " ;;
    esac
  done
} <<END
$known
END

# tmux 3.4 prints a backslash before each $ that could start a variable. This takes them out of $format again.
unescape() {
  [ "$dollar" != "\$_" ] || return 0
  rest=$format
  format=
  while :; do
    case $rest in
    *"${dollar%_}"[[:alpha:]_\{]*)
      before=${rest%%"${dollar%_}"[[:alpha:]_\{]*}
      rest=${rest#"$before${dollar%_}"}
      format=$format$before\$
      ;;
    *) break ;;
    esac
  done
  format=$format$rest
}

# tmux's parser and every shell read these variables, so the paths never need quoting.
set -- set-environment -g HERD_BIN "$herd" \; set-environment -g HERD_PLUGIN "$PWD/herd.tmux"
case $node in
\~/*) node=$HOME/${node#??} ;;
esac
if [ -n "$node" ]; then set -- "$@" \; set-environment -g HERD_NODE "$node"; fi

# The dashboard draws its own frames, and tmux 3.2 cannot leave the popup's out.
case $version in 3.2*) full=-E ;; *) full=-BE ;; esac

# A dead pane has no folder, and then its workspace's serves.
here='#{?pane_current_path,#{pane_current_path},#{@herd_path}}'
set -- "$@" \; set -s "command-alias[$slot]" "herd=display-popup -E -w 94% -h 70% -d '$here' \"\$HERD_BIN\" --popup" \; \
  set -s "command-alias[$((slot + 1))]" "herd-full=display-popup $full -w 100% -h 100% -d '$here' \"\$HERD_BIN\" --popup"

set -f
for key in $ours; do set -- "$@" \; unbind-key -q "${key#\\}"; done
for entry in "new N $key_new" "remove X $key_remove" "fork F $key_fork" "join J $key_join" \
  "send P $key_send" "next G $key_next" "dashboard H $key_dashboard" "menu A $key_menu"; do
  action=${entry%% *}
  entry=${entry#* }
  key=${entry#* }
  if [ -z "$key" ]; then
    key=${entry%% *}
    case $bindings in *" $key "*) continue ;; esac
  fi
  case $key in
  off) continue ;;
  \;) key='\;' ;;
  esac
  case $action in
  new) note='new workspace' ;;
  remove) note='remove this workspace' action=rm ;;
  fork) note='fork this workspace' ;;
  join) note='join this workspace into another' ;;
  send) note='prompt one agent, or all' ;;
  next) note='go to the agent that has needed you longest' ;;
  dashboard) note=dashboard ;;
  menu) note='menu of every action' ;;
  esac
  # The keys go last, so that one that tmux refuses stops nothing else.
  set -- "$@" \; bind-key -N "herd: $note" -- "$key"
  # shellcheck disable=SC2016
  case $action in
  next) set -- "$@" run-shell -b '"$HERD_BIN" next --client #{q:client_name} 2>&1' ;;
  menu) set -- "$@" run-shell -b '"$HERD_BIN" menu -- #{q:client_name} 2>&1' ;;
  dashboard) set -- "$@" display-popup "$full" -w 100% -h 100% -d "$here" "$herd" --popup key dashboard ;;
  *)
    # tmux refuses a popup that is larger than the client.
    popup="-E -d '$here' \"\$HERD_BIN\" --popup key $action"
    set -- "$@" if-shell -F '#{||:#{e|<:#{client_width},76},#{e|<:#{client_height},14}}' \
      "display-popup -w 100% -h 100% $popup" "display-popup -w 76 -h 14 $popup"
    ;;
  esac
done

# Drawing these starts no process: tmux counts the panes itself. They are flat, since tmux 3.2 expands only
# ten levels, of which the status line takes three. A pane reads as "0working", or with a 1 when it is dead.
state='#{pane_dead}#{@herd_state}'
counts=
for entry in 'waiting yellow ◆' 'exited red ✕' 'working green ●' 'idle blue ○'; do
  name=${entry%% *}
  entry=${entry#* }
  each="#{P:#{?#{==:$state,0$name},x,}}"
  if [ "$name" = exited ]; then each="$each#{P:#{?#{m:1?*,$state},x,}}#{?#{==:#{@herd_phase},failed},x,}"; fi
  counts="$counts#{?#{S:#{W:$each}},#[fg=${entry% *}]${entry#* }#{n;S:#{W:$each}}#[default] ,}"
done
counts="$counts#{?@herd_mail,✉#{@herd_mail} ,}#{?@herd_tasks,#{@herd_tasks} ,}#{?#{S:#{W:#{?@herd_accept,x,}}},auto-accept ,}"

# A window shows the most urgent of its panes: the mark of each state that is there, cut off after the first.
window=
for entry in '0waiting yellow ◆' '0failed red ✕' '0exited red ✕' '1[a-z] red ✕' '0working green ●' \
  '0preparing cyan ◌' '0starting cyan ◌' '0idle blue ○'; do
  name=${entry%% *}
  entry=${entry#* }
  window="$window#{?#{m:*$name*,0#{@herd_phase}#{P:$state}}, #[fg=${entry% *}]${entry#* }#[default]!,}"
done
window="#{s/!.*//:$window}#{?@herd_accept,»,}"

# Replaces each #{herd_x} in $format by #{E:@herd_x}.
place() {
  while :; do
    case $format in
    *'#{herd_'*) format="${format%%#\{herd_*}#{E:@herd_${format#*#\{herd_}" ;;
    *) break ;;
    esac
  done
}

added=
if [ "$status" != off ]; then
  case $status_left$status_right in
  *'#{herd_status}'* | *@herd_status*) ;;
  *)
    status_right="#{E:@herd_status}$status_right"
    added=1
    ;;
  esac
  case $window_format in *'#{herd_window}'* | *@herd_window*) ;; *) window_format="$window_format#{E:@herd_window}" ;; esac
  case $current_format in *'#{herd_window}'* | *@herd_window*) ;; *) current_format="$current_format#{E:@herd_window}" ;; esac
fi
for entry in "status-left $status_left" "status-right $status_right" "window-status-format $window_format" \
  "window-status-current-format $current_format"; do
  format=${entry#* }
  unescape
  place
  # An argument that ends in ";" would end the command.
  case $format in *\;) format="${format%?}\\;" ;; esac
  case $format in
  *@herd_*) set -- set -g "${entry%% *}" "$format" \; "$@" ;;
  esac
done
if [ -n "$added" ] && [ "$right_length" -lt 80 ]; then set -- set -g status-right-length 80 \; "$@"; fi

# A theme that loads later replaces the formats. Then this file runs again, once the theme is done.
formats='#{status-left}#{status-right}'
lost="#{&&:#{!=:#{@herd-status},off},#{==:0,#{&&:#{m:*@herd_status*,$formats},#{m:*@herd_window*,#{window-status-format}}}}}"
mend="if-shell -F '$lost' { run-shell -b '\"\$HERD_PLUGIN\" --mend' }"
if [ -z "$mending" ]; then set -- run-shell -b -d 1 -C herd-mend \; "$@"; fi

exec tmux -u set -g @herd_status "$counts" \; set -g @herd_window "$window" \; \
  set -g @herd_branch '#{s/##/####/:@herd_workspace}' \; set -g @herd_ports '#{@herd_port_list}' \; \
  set -s "command-alias[$((slot + 2))]" "herd-mend=$mend" \; \
  set-hook -g "client-attached[$slot]" "$mend" \; set-hook -g "session-window-changed[$slot]" "$mend" \; "$@"
