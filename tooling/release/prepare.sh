#!/bin/sh
# npm runs this, twice, when it installs the repository from a git URL. pnpm runs it on every install, and needs none of it.
case ${npm_config_user_agent-} in
  npm/*) [ -d bundle ] || { rm -rf node_modules && npx --yes pnpm@12.29.0 run bundle; } ;;
esac
