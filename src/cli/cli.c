#include "cli/cli.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/system.h"
#include "cli/command.h"
#include "export/format.h"
#include "formats/format-table.h"

#define ENTRY_FORMAT "  %-22s %s\n"

/* Each command is defined in the file of its name. To add one, declare it here and list it. */
extern const MoatsCommand moats_solve_command, moats_check_command, moats_generate_command,
    moats_export_command, moats_convert_command, moats_proof_command, moats_bound_command,
    moats_reduce_command;

static const MoatsCommand *const commands[] = {
  &moats_solve_command,  &moats_check_command,   &moats_generate_command,
  &moats_export_command, &moats_convert_command, &moats_proof_command,
  &moats_bound_command,  &moats_reduce_command,  NULL,
};

static const MoatsCommand *
find_command(const char *name)
{
  const MoatsCommand *const *command = commands;
  while (*command != NULL && !g_str_equal((*command)->name, name))
    command++;
  return *command;
}

static gboolean
has_flag(char **arguments, const char *flag)
{
  for (; *arguments != NULL && !g_str_equal(*arguments, "--"); arguments++)
    if (g_str_equal(*arguments, flag))
      return TRUE;
  return FALSE;
}

static gboolean
wants_help(char **arguments)
{
  return has_flag(arguments, "--help") || has_flag(arguments, "-h");
}

/* A bare word that names no file is more likely a mistyped command. */
static gboolean
could_be_file(const char *argument)
{
  return !moats_is_option(argument) &&
         (strpbrk(argument, "./") != NULL || g_file_test(argument, G_FILE_TEST_EXISTS));
}

static gboolean
is_for_window(char **arguments)
{
  guint count = g_strv_length(arguments);
  if (count > 0 && g_str_equal(arguments[0], "--"))
    return count <= 2;
  return count == 0 ||
         (count == 1 && find_command(arguments[0]) == NULL && could_be_file(arguments[0]));
}

static char *
describe_usage(const MoatsCommand *command)
{
  g_autofree char *operands = g_strjoinv(" ", (char **)command->operands);
  return g_strjoin(" ", command->name, operands, NULL);
}

static void
append_overview(GString *out)
{
  g_string_append(out, "Usage: moats [FILE]\n"
                       "       moats COMMAND [OPTION...] ARGUMENT...\n"
                       "\n"
                       "Watch a primal-dual algorithm for Directed Steiner Tree at work.\n"
                       "With no command, the window opens on FILE, or on the paper's bad example.\n"
                       "\n"
                       "Commands, which need no display:\n");
  for (const MoatsCommand *const *command = commands; *command != NULL; command++) {
    g_autofree char *synopsis = describe_usage(*command);
    g_string_append_printf(out, ENTRY_FORMAT, synopsis, (*command)->summary);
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

static void
append_command_help(GString *out, const MoatsCommand *command)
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

/* Sets `error` if the text does not all arrive, as on a full disk or a closed pipe. */
static void
print_result(const GString *text, GError **error)
{
  /* A closed pipe would otherwise end the program without a word. */
  moats_system_ignore_broken_pipes();
  if (fwrite(text->str, 1, text->len, stdout) == text->len && fflush(stdout) == 0)
    return;
  int cause = errno;
  g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(cause),
              "moats: cannot write the output: %s", g_strerror(cause));
}

static gboolean
run_without_command(char **arguments, GString *out, GError **error)
{
  const char *first = arguments[0];
  if (wants_help(arguments))
    append_overview(out);
  else if (has_flag(arguments, "--version"))
    g_string_append(out, "moats " MOATS_VERSION "\n");
  else if (could_be_file(first) || g_str_equal(first, "--"))
    return moats_fail_usage(error, "the window takes one file and no options");
  else if (moats_is_option(first))
    return moats_fail_usage(error, "expected a command or a file, not the option %s", first);
  else
    return moats_fail_usage(error, "“%s” is neither a command nor a file", first);
  return TRUE;
}

/* Returns the exit status. */
static int
report(const GError *error, const MoatsCommand *command)
{
  if (error == NULL)
    return MOATS_EXIT_OK;
  if (error->domain != G_OPTION_ERROR) {
    moats_print_message("%s", error->message);
    return MOATS_EXIT_BAD_INPUT;
  }
  moats_print_message("moats: %s; see “moats %s%s--help”", error->message,
                      command != NULL ? command->name : "", command != NULL ? " " : "");
  return MOATS_EXIT_USAGE;
}

gboolean
moats_cli_run(int argc, char **argv, int *status)
{
  char **arguments = argv + MIN(argc, 1);
  if (is_for_window(arguments))
    return FALSE;

  const MoatsCommand *command = find_command(arguments[0]);
  g_autoptr(GString) out = g_string_new(NULL);
  g_autoptr(GError) error = NULL;
  gboolean succeeded = TRUE;
  if (command == NULL)
    succeeded = run_without_command(arguments, out, &error);
  else if (wants_help(arguments + 1))
    append_command_help(out, command);
  else
    succeeded = moats_command_run(command, arguments + 1, out, &error);
  print_result(out, succeeded ? &error : NULL);
  *status = report(error, command);
  return TRUE;
}
