#include "scene/picture/bucket-contents.h"

#define THINNEST_LAYER 0.004

static double
amount_until(const MoatsPayment *payment, const MoatsMoment *moment, guint until)
{
  return moats_moment_growth(moment, payment->first - 1, MIN(payment->last, until));
}

static double
sum_before(const MoatsPayment *end, const MoatsMoment *moment, const GArray *payments, guint bucket)
{
  double sum = 0;
  for (guint i = 0; i < payments->len && &g_array_index(payments, MoatsPayment, i) != end; i++)
    if (g_array_index(payments, MoatsPayment, i).bucket == bucket)
      sum += amount_until(&g_array_index(payments, MoatsPayment, i), moment, MOATS_NONE);
  return sum;
}

double
moats_payment_get_reach(const MoatsPayment *self, const MoatsMoment *moment, const GArray *payments,
                        guint until)
{
  double fill = moats_moment_fill(moment, self->bucket);
  double total = sum_before(NULL, moment, payments, self->bucket);
  if (!isnormal(total))
    return fill;
  return fill *
         (sum_before(self, moment, payments, self->bucket) + amount_until(self, moment, until)) /
         total;
}

MoatsBucketAppearance
moats_bucket_contents(const MoatsDrawableRun *drawable, const MoatsMoment *moment,
                      const GArray *payments, guint bucket)
{
  MoatsBucketAppearance self = { moats_run_bucket_kind(moment->run, bucket),
                                 moats_moment_fill(moment, bucket), .vividness = 1 };
  double total = sum_before(NULL, moment, payments, bucket), paid = 0;
  for (guint i = 0; i < payments->len && isnormal(total); i++) {
    const MoatsPayment *payment = &g_array_index(payments, MoatsPayment, i);
    double amount = payment->bucket == bucket ? amount_until(payment, moment, MOATS_NONE) : 0;
    paid += amount;
    if (amount < THINNEST_LAYER * total)
      continue;
    guint hue = self.n_layers < MOATS_MOST_LAYERS ? drawable->hues[payment->moat] : MOATS_N_HUES;
    self.n_layers = MIN(self.n_layers + 1, MOATS_MOST_LAYERS);
    self.layers[self.n_layers - 1] = (MoatsBucketLayer){ hue, i, self.fill * paid / total };
  }
  return self;
}
