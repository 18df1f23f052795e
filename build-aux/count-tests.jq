# Sums up meson's log of test programs by their TAP test cases. A program that reports no case
# counts as one, and one that crashes, leaks or times out has at least one failure.

def count(condition): map(select(condition)) | length;
def at_least_one_if(condition): if condition and . == 0 then 1 else . end;

def tally:
  .result as $result
  | ((.stdout // "") / "\n" | map(select(test("^(not )?ok( |$)")))) as $cases
  | ($cases | count(startswith("not"))) as $failed
  | ($cases | count(test("^ok.*# skip"; "i"))) as $skipped
  | {
      passed: ($cases | length - $failed - $skipped
               | at_least_one_if($cases == [] and $result == "OK")),
      failed: ($failed | at_least_one_if($result != "OK" and $result != "SKIP")),
      skipped: ($skipped | at_least_one_if($result == "SKIP")),
    };

map(tally)
| "\(map(.skipped) | add) skipped",
  "\(map(.passed) | add) passed, \(map(.failed) | add) failed"
