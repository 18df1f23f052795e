#include "cli/help.h"

#include "export/format.h"
#include "formats/format-table.h"

#define ENTRY_FORMAT "  %-22s %s\n"

static char *
describe_usage(const MoatsCommand *command)
{
  g_autofree char *operands = g_strjoinv(" ", (char **)command->operands);
  return g_strjoin(" ", command->name, operands, NULL);
}

void
moats_append_overview(GString *out, const MoatsCommand *const *commands)
{
  g_string_append(out, "Usage: moats [FILE]\n"
                       "       moats COMMAND [OPTION...] ARGUMENT...\n"
                       "\n"
                       "Watch a primal-dual algorithm for Directed Steiner Tree at work.\n"
                       "With no command, the window opens on FILE, or on the paper's bad example.\n"
                       "\n"
                       "Commands, which need no display:\n");
  for (; *commands != NULL; commands++) {
    g_autofree char *synopsis = describe_usage(*commands);
    g_string_append_printf(out, ENTRY_FORMAT, synopsis, (*commands)->summary);
  }
  g_string_append(out, "\nOptions:\n");
  g_string_append_printf(out, ENTRY_FORMAT, "-h, --help",
                         "Show this help; after a command, show that command's");
  g_string_append_printf(out, ENTRY_FORMAT, "--version", "Show the version");
}

/* The list is padded, since it stands in the first column of a table. */
static void
fill_in_exports(GString *out, const char *placeholder, guint kinds)
{
  g_autofree char *extensions = moats_export_list_extensions(kinds, ", ");
  g_autofree char *padded = g_strdup_printf("%-16s", extensions);
  g_string_replace(out, placeholder, padded, 0);
}

void
moats_append_command_help(GString *out, const MoatsCommand *command)
{
  g_autofree char *synopsis = describe_usage(command);
  g_string_append_printf(out, "Usage: moats %s [OPTION...]\n\n%s.\n%s\n\nOptions:\n", synopsis,
                         command->summary, command->details);
  g_autofree char *formats = moats_formats_list_names(FALSE, " or ");
  g_autofree char *extensions = moats_formats_list_write_extensions();
  g_string_replace(out, "{formats}", formats, 0);
  g_string_replace(out, "{extensions}", extensions, 0);
  fill_in_exports(out, "{pages}", 1U << MOATS_OUTPUT_PAGES);
  fill_in_exports(out, "{pictures}", 1U << MOATS_OUTPUT_TEXT | 1U << MOATS_OUTPUT_IMAGE);
  fill_in_exports(out, "{films}", 1U << MOATS_OUTPUT_FILM);
  for (const MoatsOption *const *list = command->options; *list != NULL; list++) {
    for (const MoatsOption *option = *list; option->name != NULL; option++) {
      g_autofree char *usage = g_strconcat("--", option->name, " ", option->value, NULL);
      g_string_append_printf(out, ENTRY_FORMAT, usage, option->help);
    }
  }
}
