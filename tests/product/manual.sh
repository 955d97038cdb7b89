# The manual says what the product does.

# follow PAGE: writes the page's files (YAML blocks that start with '# NAME.yaml'), and runs its
# 'sh' blocks, in the order of the page. Blocks that must not run here are marked 'console'.
follow() {
  awk '/^```sh$/ { mode = "run"; next }
    /^```yaml$/ { mode = "name"; next }
    /^```/ { if (mode == "file") print "END_OF_FILE"; mode = ""; next }
    mode == "name" { mode = /^# [^ ]*\.yaml$/ ? "file" : ""; if (mode) print "mkdir -p $(dirname " $2 "); cat >" $2 " <<\"END_OF_FILE\"" }
    mode != "" { print }' "$1" >page.sh
  bash -ex page.sh
}

test_the_commands_and_studies_of_the_manual_run() {
  for page in "$product"/docs/*.md; do
    follow "$page"
  done
  # The manual has its reader generate, build and run a plugin.
  [ -f my-law/target/com.acme.law.jar ]
}

test_the_model_reference_is_up_to_date() {
  beachmark models --markdown | diff - "$product/docs/models.md"
}

# Hashemi's millions of samples would double the time of the tests; FrozenFormatTest has a part.
test_the_validation_table_holds() {
  beachmark validate --source Maljaars --source Leonetti --markdown >table
  sed -n '/^| Source /,/^$/p' "$product/docs/validation.md" | grep -v '^| Hashemi' >manual
  # The last digits of our values may differ between processors, so the verdicts are compared.
  diff -B <(cut -d '|' -f 2-4,7 manual) <(cut -d '|' -f 2-4,7 table)
}

test_every_example_is_valid() {
  beachmark check examples/*.yaml examples/catalogue/dropins/*.yaml
}
