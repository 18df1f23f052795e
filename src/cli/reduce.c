#include "cli/call.h"

static gboolean
run(const MoatsCall *call, GString *out, GError **error)
{
  return moats_fail_call(error, "this command is reserved");
}

const MoatsCommand moats_reduce_command = {
  .name = "reduce", .summary = "Reserved", .details = "", .run = run
};
