#!/bin/sh
# Usage: unpack-from-debian.sh FOLDER RELEASE PROGRAM PACKAGE...
# Unpacks packages of another Debian release, from the system's own mirror, and writes FOLDER/bin/PROGRAM.
set -eu
folder=$1 release=$2 program=$3
shift 3

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p lists/partial parts

mirror=$(apt-get update --print-uris | sed -n "s|^'\(.*/debian\)/dists/.*|\1|p" | head -n 1)
echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $release main" > sources.list
apt() {
  apt-get -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts="$work/parts" \
    -o Dir::State::Lists="$work/lists" -o Dir::State::status=/dev/null -o Dir::Cache="$work" "$@"
}
apt update
apt download "$@"
for package in *.deb; do dpkg-deb --extract "$package" root; done

rm -rf "$folder"
mkdir -p "$folder/bin" "$folder/lib"
cp -L root/usr/lib/*-linux-gnu/*.so.* "root/usr/bin/$program" "$folder/lib"
loader=$(basename "$folder"/lib/ld-linux*)
cat > "$folder/bin/$program" <<END
#!/bin/sh
lib=\${0%/*}/../lib
exec "\$lib/$loader" --library-path "\$lib" "\$lib/$program" "\$@"
END
chmod 755 "$folder/bin/$program"
