#include "base/error.h"
#include "cli/export-watch.h"
#include "cli/input.h"
#include "engine/moment.h"
#include "model/number-text.h"

#define LEAST_WIDTH 64
#define MOST_WIDTH 7680
#define LEAST_SPEED 0.1
#define MOST_SPEED 100.0

#define FORMAT(name) (1U << MOATS_EXPORT_##name)
#define FILMS (FORMAT(GIF) | FORMAT(MP4))

/* The options that only some formats have a use for. */
static const struct {
  const char *option;
  guint formats;
} scopes[] = {
  { "step", ~FILMS },
  { "stage", ~FILMS },
  { "bookmarks", FORMAT(PDF) },
  { "from", FORMAT(PDF) | FILMS },
  { "to", FORMAT(PDF) | FILMS },
  { "speed", FILMS },
  { "width", FORMAT(PNG) | FILMS },
};

static const char *const rivals[][2] = {
  { "step", "bookmarks" }, { "step", "from" },    { "step", "to" },
  { "bookmarks", "from" }, { "bookmarks", "to" }, { "bookmarks", "algorithm" },
};

/* The call, as far as it can be read without the instance. Steps are NAN if not given. */
typedef struct {
  const char *path;
  MoatsExportJob job;
  double step, from, to;
} Order;

/* A film of the proof goes through the stages of one iteration, which --step names. */
static gboolean
applies(const MoatsExportJob *job, guint scope)
{
  const char *option = scopes[scope].option;
  if (job->request.view == MOATS_SLIDE_PROOF && moats_export_format_is_film(job->format))
    return !g_str_equal(option, "from") && !g_str_equal(option, "to") &&
           (g_str_equal(option, "step") || scopes[scope].formats & FILMS);
  return (scopes[scope].formats & 1U << job->format) != 0;
}

static gboolean
read_view(const MoatsCall *call, MoatsExportRequest *request, GError **error)
{
  const char *view = moats_call_get(call, "view"), *stage_name = moats_call_get(call, "stage");
  if (view != NULL && !moats_slide_view_from_name(view, &request->view))
    return moats_fail_call(error, "--view takes run, compare or proof, not “%s”", view);
  if (stage_name != NULL && request->view != MOATS_SLIDE_PROOF)
    return moats_fail_call(error, "--stage needs --view proof");
  if (moats_call_has(call, "bookmarks") && request->view == MOATS_SLIDE_PROOF)
    return moats_fail_call(error, "--bookmarks does not go with --view proof");
  if (stage_name != NULL && !moats_stage_from_name(stage_name, &request->stage))
    return moats_fail_call(error, "the proof has no stage “%s”", stage_name);
  return TRUE;
}

static gboolean
read_format(const MoatsCall *call, Order *order, GError **error)
{
  order->path = moats_call_get(call, "output");
  if (order->path == NULL)
    return moats_fail_call(error, "export needs -o OUT");
  if (!moats_export_format_from_path(order->path, &order->job.format))
    return moats_fail_call(
        error, "OUT must end in .pdf, .svg, .png, .tex, .gif or .mp4, unlike “%s”", order->path);
  for (guint i = 0; i < G_N_ELEMENTS(scopes); i++)
    if (moats_call_has(call, scopes[i].option) && !applies(&order->job, i))
      return moats_fail_call(error, "--%s does not apply to %s", scopes[i].option,
                             moats_export_format_extension(order->job.format));
  for (guint i = 0; i < G_N_ELEMENTS(rivals); i++)
    if (moats_call_has(call, rivals[i][0]) && moats_call_has(call, rivals[i][1]))
      return moats_fail_call(error, "--%s does not go with --%s", rivals[i][0], rivals[i][1]);
  return TRUE;
}

/* Leaves `number` as it is if the option is not given. FALSE unless it is a number in the range. */
static gboolean
read_number(const MoatsCall *call, const char *option, double least, double most, double *number)
{
  const char *text = moats_call_get(call, option);
  if (text == NULL)
    return TRUE;
  g_auto(MoatsNumber) exact = { 0 };
  if (!moats_number_parse(&exact, text, NULL, NULL))
    return FALSE;
  *number = moats_number_to_double(&exact);
  return *number >= least && *number <= most;
}

static gboolean
read_step(const MoatsCall *call, const char *option, double *step, GError **error)
{
  *step = NAN;
  return read_number(call, option, 0, INFINITY, step) ||
         moats_fail_call(error, "--%s takes a step such as 14 or 13.6, not “%s”", option,
                         moats_call_get(call, option));
}

static gboolean
read_look(const MoatsCall *call, MoatsExportJob *job, GError **error)
{
  job->speed = 1;
  if (!read_number(call, "speed", LEAST_SPEED, MOST_SPEED, &job->speed))
    return moats_fail_call(error, "--speed takes a number from 0.1 to 100, not “%s”",
                           moats_call_get(call, "speed"));
  job->request.dark = moats_call_has(call, "dark");
  job->bare = moats_call_has(call, "no-caption");
  return moats_call_get_algorithm(call, &job->request.algorithm, error) &&
         moats_call_get_whole(call, "width", LEAST_WIDTH, MOST_WIDTH, &job->width, error);
}

static gboolean
read_order(const MoatsCall *call, Order *order, GError **error)
{
  if (!read_view(call, &order->job.request, error) || !read_format(call, order, error) ||
      !read_look(call, &order->job, error) || !read_step(call, "step", &order->step, error) ||
      !read_step(call, "from", &order->from, error) || !read_step(call, "to", &order->to, error))
    return FALSE;
  gboolean whole_proof =
      order->job.request.view == MOATS_SLIDE_PROOF && !moats_call_has(call, "stage");
  if (whole_proof && (moats_export_format_is_film(order->job.format) ||
                      (order->job.format == MOATS_EXPORT_PDF && moats_call_has(call, "step"))))
    order->job.pages = MOATS_SLIDES_STAGES;
  else if (moats_call_has(call, "bookmarks"))
    order->job.pages = MOATS_SLIDES_BOOKMARKS;
  else if (moats_call_has(call, "step"))
    order->job.pages = MOATS_SLIDES_MOMENT;
  return !(order->from > order->to) || moats_fail_call(error, "--from comes after --to");
}

/* Leaves `position` as it is if the step is not given. */
static gboolean
place_step(const MoatsRun *run, const char *option, double step, double *position, GError **error)
{
  if (step > moats_run_last_step(run))
    return moats_fail_call(error, "--%s is past the end: this run has the steps 0 to %u", option,
                           moats_run_last_step(run));
  if (!isnan(step))
    *position = moats_position_of_step(run, step);
  return TRUE;
}

static gboolean
place_order(Order *order, const MoatsRuns *runs, GError **error)
{
  MoatsExportJob *job = &order->job;
  job->request.runs = runs;
  const MoatsRun *run = moats_export_job_get_timeline(job);
  job->request.algorithm = run->algorithm;
  if (run->too_long)
    return moats_fail(error, MOATS_ERROR_INVALID, "this algorithm’s run is too long to draw");
  job->request.position = job->to = moats_run_last_step(run);
  if (job->request.view == MOATS_SLIDE_PROOF) {
    if (run->iterations->len == 0)
      return moats_fail(error, MOATS_ERROR_INVALID, "with no terminal there is nothing to prove");
    g_autoptr(GArray) counts = moats_count_paid_tree_arcs(run);
    g_auto(MoatsRational) alpha = { 0 };
    job->request.position = moats_find_alpha(counts, &alpha);
  }

  return place_step(run, "step", order->step, &job->request.position, error) &&
         place_step(run, "from", order->from, &job->from, error) &&
         place_step(run, "to", order->to, &job->to, error);
}

static gboolean
run_export(const MoatsCall *call, GString *out, GError **error)
{
  Order order = { 0 };
  if (!read_order(call, &order, error))
    return FALSE;
  g_autoptr(MoatsInstance) instance = moats_input_load_feasible(call, error);
  if (instance == NULL)
    return FALSE;
  g_autoptr(MoatsRuns) runs = moats_runs_new(instance, NULL, error);
  if (runs == NULL || !place_order(&order, runs, error))
    return FALSE;
  moats_input_warn_of_stale_choices(call, moats_export_job_get_timeline(&order.job));
  return moats_export_and_watch(&order.job, order.path, error);
}

static const MoatsOption options[] = {
  { "output", "OUT", "The file to write; -o for short" },
  { MOATS_ALGORITHM_OPTION },
  { "view", "NAME", "run (the default), compare or proof" },
  { "stage", "NAME", "One stage of the proof" },
  { "step", "S", "This moment only; 13.6 is 60% through raise 14" },
  { "bookmarks", NULL, "A PDF page for each bookmark of the file's tour" },
  { "from", "S", "Start a film or PDF at this step" },
  { "to", "S", "End it at this step" },
  { "speed", "X", "Play a film X times as fast" },
  { "width", "PIXELS", "Of a PNG or MP4 (1920), or a GIF (960)" },
  { "dark", NULL, "Draw light on dark" },
  { "no-caption", NULL, "Draw the bare picture, as for a paper" },
  { 0 },
};

const MoatsCommand moats_export_command = {
  .name = "export",
  .operands = { "FILE" },
  .summary = "Write slides, a picture or a film to -o OUT",
  .details = "FILE " MOATS_INPUT_HELP "\n"
             "The extension of OUT decides what is written:\n"
             "  .pdf              16:9 slides, a page for each step\n"
             "  .svg, .png, .tex  one step; without --step the last, which shows the tree\n"
             "  .gif, .mp4        a film of the run, made with ffmpeg\n"
             "With --view proof, --step picks the iteration, and a PDF or film then has all\n"
             "its stages: paid, charges, contracted, auxiliary, levels, paste, tokens, minor,\n"
             "chain and optimum.",
  .options = { options, moats_input_options },
  .run = run_export,
};
