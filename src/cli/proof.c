#include "cli/call.h"

static gboolean
run(const MoatsCall *call, GString *out, GError **error)
{
  return moats_fail_call(error, "this command is reserved");
}

const MoatsCommand moats_proof_command = {
  .name = "proof", .summary = "Reserved", .details = "", .run = run
};
