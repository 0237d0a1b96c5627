#!/bin/sh
# As ROOT/bin/NAME, or through a link to that, runs ROOT/runtime/node on ROOT/squire/dist/bin/NAME.cjs.
self=$0
case $self in /*) ;; *) self=$PWD/$self ;; esac
while [ -L "$self" ]; do
  target=$(command -p readlink "$self") || exit 1
  case $target in /*) self=$target ;; *) self=${self%/*}/$target ;; esac
done
root=$(cd -P "${self%/*}/.." && pwd) || exit 1
exec "$root/runtime/node" "$root/squire/dist/bin/${self##*/}.cjs" "$@"
