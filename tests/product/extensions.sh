# Catalogues and plugins, from the outside.

api=$(echo "$product"/plugins/org.beachmark.api_*.jar)

# bundle JAR [HEADER]: packs the folder 'classes'.
bundle() {
  printf 'Bundle-ManifestVersion: 2\nBundle-SymbolicName: %s;singleton:=true\nBundle-Version: 1.0.0\n%s\n' \
    "$(basename "$1" .jar)" "${2:-Require-Bundle: org.beachmark.api;bundle-version=\"[1.0,2)\"}" >manifest
  mkdir -p "$(dirname "$1")"
  jar cfm "$1" manifest -C classes .
}

compile_frozen_plugin() {
  javac -proc:none -cp "$api" -d classes "$checkout"/tests/frozen/plugin/src/org/example/frozen/Frozen.java
  cp "$checkout"/tests/frozen/plugin/plugin.xml classes
  cp "$checkout"/tests/frozen/plugin/study.yaml .
}

test_a_catalogue_is_loaded_only_from_a_drop_ins_folder() {
  life='life 6.609e5' # 2e6 (56 / 1.35 / 60)^3
  cp examples/catalogue/dropins/office.yaml examples/catalogue
  expect 2 'unknown catalogue entry' beachmark run examples/catalogue/study.yaml
  beachmark catalogue examples/catalogue/office.yaml --bundle 1.2.0 --out user/dropins
  expect 0 "$life" beachmark run examples/catalogue/study.yaml
  expect 2 'office.*1\.2\.0.*office\.yaml|office\.yaml.*1\.2\.0' beachmark run examples/catalogue/study.yaml --dropins examples/catalogue/dropins
  rm user/dropins/*
  expect 0 "$life" beachmark run examples/catalogue/study.yaml --dropins examples/catalogue/dropins
}

test_the_worked_plugin_gives_its_hand_calculation() {
  mvn -q -f examples/plugin package -Dbeachmark.api="$api"
  expect 0 'closure: life 5.236e5' beachmark run examples/plugin/study.yaml --dropins examples/plugin/target
}

test_the_frozen_plugin_still_compiles_and_runs() {
  compile_frozen_plugin
  bundle user/dropins/org.example.frozen.jar
  # The closed forms are in the study.
  expect 0 '2\.08333[0-9]*E7' beachmark run study.yaml --json
  grep -qE '37413[0-9]{2}' output
  rm user/dropins/*
  expect 2 'install the plugin' beachmark run study.yaml
}

test_a_plugin_geometry_is_sampled_in_its_own_lanes() {
  javac -proc:none -cp "$api" -d classes "$checkout"/tests/frozen/plugin-1.1/src/org/example/lanes/Slit.java
  cp "$checkout"/tests/frozen/plugin-1.1/plugin.xml classes
  cp "$checkout"/tests/frozen/plugin-1.1/study.yaml .
  bundle user/dropins/org.example.lanes.jar 'Require-Bundle: org.beachmark.api;bundle-version="[1.1,2)"'
  expect 0 '"pf": ?0\.25' beachmark run study.yaml --json
  # With K doubled, every y above 0.6225 fails.
  expect 0 '"pf": ?0\.87' beachmark run study.yaml --json --set slit.geometry.inLanes=2
  # The second calculation uses no lanes, and so sees through that.
  expect 0 'second calculation agrees' beachmark run study.yaml --verify
  expect 1 'second calculation DISAGREES' beachmark run study.yaml --verify --set slit.geometry.inLanes=1.02
}

test_faulty_plugins_are_named_and_the_rest_works() {
  compile_frozen_plugin
  bundle user/dropins/org.example.frozen.jar
  expect 1 'org.example.frozen.* gave the rate -1' beachmark run study.yaml --set assessments.growth.law.fault=-1
  rm -r classes/org
  bundle user/dropins/org.example.future.jar 'Require-Bundle: org.beachmark.api;bundle-version="[1.9,2)"'
  bundle user/dropins/org.example.needy.jar 'Import-Package: org.example.absent'
  echo text >user/dropins/broken.jar
  expect 0 'design: life' beachmark run examples/cover-plate.yaml --only design
  beachmark plugins >output 2>&1 || true
  cat output
  grep -q 'org.example.future.*newer API' output
  grep -q 'org.example.needy.*org.example.absent' output
  grep -q 'broken.jar' output
}
