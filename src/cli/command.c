#include "cli/command.h"

#include <stdio.h>
#include <string.h>

gboolean
moats_fail_usage(GError **error, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error,
                    g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
  va_end(arguments);
  return FALSE;
}

gboolean
moats_is_option(const char *argument)
{
  return argument[0] == '-' && argument[1] != '\0';
}

static const MoatsOption *
find_option(const MoatsCommand *command, const char *flag)
{
  if (g_str_equal(flag, "-o"))
    flag = "--output";
  if (!g_str_has_prefix(flag, "--"))
    return NULL;
  for (const MoatsOption *const *list = command->options; *list != NULL; list++)
    for (const MoatsOption *option = *list; option->name != NULL; option++)
      if (g_str_equal(option->name, flag + strlen("--")))
        return option;
  return NULL;
}

/* Moves `*at` on if the value is the next argument. */
static gboolean
take_option(MoatsArgs *self, const MoatsCommand *command, char ***at, GError **error)
{
  const char *argument = **at;
  gsize length = strcspn(argument, "=");
  g_autofree char *flag = g_strndup(argument, length);
  const char *value = argument[length] == '=' ? argument + length + 1 : NULL;

  const MoatsOption *option = find_option(command, flag);
  if (option == NULL)
    return moats_fail_usage(error, "%s has no option %s", command->name, flag);
  if (option->value == NULL && value != NULL)
    return moats_fail_usage(error, "%s takes no value", flag);
  if (value == NULL)
    value = option->value != NULL ? *++*at : "";
  if (value == NULL)
    return moats_fail_usage(error, "%s needs a value: %s", flag, option->value);
  g_hash_table_insert(self->values, (gpointer)option->name, (gpointer)value);
  return TRUE;
}

static gboolean
take_operand(MoatsArgs *self, const MoatsCommand *command, const char *argument, GError **error)
{
  if (command->operands[self->n_operands] == NULL)
    return moats_fail_usage(error, "“%s” is one argument too many", argument);
  self->operands[self->n_operands++] = argument;
  return TRUE;
}

gboolean
moats_command_run(const MoatsCommand *command, char **arguments, GString *out, GError **error)
{
  g_autoptr(GHashTable) values = g_hash_table_new(g_str_hash, g_str_equal);
  MoatsArgs args = { .values = values };
  gboolean takes_options = TRUE;
  for (char **at = arguments; *at != NULL; at++) {
    gboolean is_option = takes_options && moats_is_option(*at);
    if (is_option && g_str_equal(*at, "--"))
      takes_options = FALSE;
    else if (is_option ? !take_option(&args, command, &at, error)
                       : !take_operand(&args, command, *at, error))
      return FALSE;
  }
  const char *missing = command->operands[args.n_operands];
  if (missing != NULL)
    return moats_fail_usage(error, "%s needs %s", command->name, missing);
  return command->run(&args, out, error);
}

gboolean
moats_args_has(const MoatsArgs *self, const char *option)
{
  return g_hash_table_contains(self->values, option);
}

const char *
moats_args_get(const MoatsArgs *self, const char *option)
{
  return g_hash_table_lookup(self->values, option);
}

gboolean
moats_args_get_whole(const MoatsArgs *self, const char *option, guint least, guint most,
                     guint *number, GError **error)
{
  const char *text = moats_args_get(self, option);
  guint64 value = *number;
  if (text != NULL && !g_ascii_string_to_unsigned(text, 10, least, most, &value, NULL))
    return moats_fail_usage(error, "--%s takes a whole number from %u to %u, not “%s”", option,
                            least, most, text);
  *number = (guint)value;
  return TRUE;
}

gboolean
moats_args_get_algorithm(const MoatsArgs *self, MoatsAlgorithm *algorithm, GError **error)
{
  const char *name = moats_args_get(self, "algorithm");
  *algorithm = MOATS_ALGORITHM_BUCKETS;
  return name == NULL || moats_algorithm_from_name(name, algorithm) ||
         moats_fail_usage(error, "--algorithm takes buckets or standard, not “%s”", name);
}

void
moats_print_message(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  (void)fprintf(stderr, "%s\n", message);
}
