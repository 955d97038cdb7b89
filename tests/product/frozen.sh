# Plugins that were compiled against a release run unchanged. See tests/frozen/README.md.

frozen=$checkout/tests/frozen

# install_frozen NAME FOLDER: installs a frozen jar, and fetches the study that goes with it.
install_frozen() {
  mkdir -p user/dropins
  cp "$frozen/jars/$1.jar" user/dropins
  cp "$frozen/$2/study.yaml" .
}

# ranks ANALYSIS DETAILS ROW...: a batch ranks the details so. Each ROW is a name and a value.
ranks() {
  beachmark batch study.yaml "$2" --only "$1" --out "$1"
  printf '%s\n' "${@:3}" | diff - <(awk -F , 'NR > 1 { printf "%s %.6g\n", $2, $4 }' "$1/batch.csv")
}

# Prints the extension points of the API that none of the given jars contributes to.
points_missing_from() {
  for jar; do
    jar xf "$jar" plugin.xml
    sed -n 's/.*<extension point="org\.beachmark\.api\.\([^"]*\)".*/\1/p' plugin.xml
  done | sort -u >contributed
  jar xf "$api" plugin.xml
  tr '\n' ' ' <plugin.xml | grep -o '<extension-point [^>]*>' | sed 's/.* id="\([^"]*\)".*/\1/' |
    sort | comm -23 - contributed
}

test_every_extension_point_has_a_frozen_contribution() {
  missing=$(points_missing_from "$frozen"/jars/*.jar)
  [ -z "$missing" ] || { echo "No jar in tests/frozen/jars contributes to:" $missing && false; }
  # The check itself notices a gap.
  points_missing_from "$frozen/jars/org.example.lanes.jar" | grep -x solvers
}

test_the_frozen_sources_still_compile() {
  find "$frozen" -name '*.java' -exec javac -proc:none -cp "$product/plugins/*" -d classes {} +
  [ -f classes/org/example/frozen/Frozen.class ]
}

# ShellTest has the same jar follow a study in the window.
test_a_plugin_with_a_view_leaves_the_command_line_alone() {
  mkdir -p user/dropins
  cp "$frozen/jars/org.example.view.jar" user/dropins
  beachmark check "$product/examples/found-flaw.yaml" >output 2>&1
  beachmark plugins >>output 2>&1
  [ -z "$(grep -i 'not loaded\|supplies nothing' output)" ]
}

test_the_frozen_plugin_of_release_1_0_runs() {
  install_frozen org.example.frozen plugin
  # The closed forms are in the study.
  expect 0 '2\.08333[0-9]*E7' beachmark run study.yaml --json
  grep -qE '37413[0-9]{2}' output
  # 1e12 / (6 mean^3)
  printf 'name,assessments.sn.spectrum.mean\ncalm,10\nrough,50\n' >details.csv
  ranks sn details.csv 'rough 1.33333e+06' 'calm 1.66667e+08'
  rm user/dropins/*
  expect 2 'install the plugin' beachmark run study.yaml
}

test_a_plugin_geometry_is_sampled_in_its_own_lanes() {
  install_frozen org.example.lanes plugin-1.1
  expect 0 '"pf": ?0\.25' beachmark run study.yaml --json
  # With K doubled, every y above 0.6225 fails.
  expect 0 '"pf": ?0\.87' beachmark run study.yaml --json --set slit.geometry.inLanes=2
  # The second calculation uses no lanes, and so sees through that.
  expect 0 'second calculation agrees' beachmark run study.yaml --verify
  expect 1 'second calculation DISAGREES' beachmark run study.yaml --verify --set slit.geometry.inLanes=1.02
}

test_frozen_models_of_the_other_kinds_give_their_closed_forms() {
  install_frozen org.example.kinds plugin-1.1-kinds
  beachmark run study.yaml --json >result.json
  holds result.json <"$frozen/plugin-1.1-kinds/expected.tsv"
}

test_a_batch_ranks_the_results_of_a_frozen_plugin() {
  install_frozen org.example.kinds plugin-1.1-kinds
  details=$frozen/plugin-1.1-kinds/details.csv
  # The closed forms are in the study.
  ranks check "$details" 'heavy -50' 'middle 100' 'light 200'
  ranks index "$details" 'heavy -1' 'middle 2' 'light 4'
  ranks lug "$details" 'heavy 250000' 'middle 2e+06' 'light 1.6e+07'
}

test_frozen_readers_feed_a_study_and_the_counter() {
  install_frozen org.example.readers plugin-1.2
  cp "$frozen"/plugin-1.2/*.rec .
  # The closed forms are in the study.
  beachmark run study.yaml --json >result.json
  holds result.json <<END
marked.life 2e6 1e-6
bare.life 1.458e6 1e-6
bare.lifeYears 115.503 1e-5
END
  gzip marked.rec
  expect 0 'only ten levels' beachmark rainflow marked.rec.gz --column gauge
  echo DIGITS:19x >broken.rec
  expect 2 'broken.rec.*sample 3 is no digit' beachmark rainflow broken.rec
}
