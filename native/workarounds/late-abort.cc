// A GTask whose cancellable is cancelled reports CANCELLED even if its work is done, which drops
// the bytes that were read and hides the file that was deleted. Operations nest their tasks where
// no caller can reach them, so this turns the check off from two of GTask's virtual methods.
#include <utility>

#include "call/call.h"
#include "call/substitutes.h"
#include "convert/convert.h"
#include "workarounds/patch-slot.h"

namespace gio {
namespace {

G_DEFINE_QUARK(node_gio_keeps_results, keeps_results)

// The frame just outside the call that is starting an operation with an effect. The calls that
// JavaScript makes meanwhile, from a virtual method, are further in.
thread_local const CallFrame* starting = nullptr;

void (*constructed)(GObject*);
gboolean (*is_tagged)(GAsyncResult*, gpointer);

// Covers the tasks that the operation makes as it starts.
void Constructed(GObject* task) {
  constructed(task);
  if (starting && starting == CallFrame::Current()->Outer())
    g_task_set_check_cancellable(G_TASK(task), FALSE);
}

// Covers the reads that it starts later, as for a long line: g_input_stream_read_finish asks this
// just before it takes the result.
gboolean IsTagged(GAsyncResult* result, gpointer tag) {
  if (tag == reinterpret_cast<gpointer>(g_input_stream_read_async)) {
    GCancellable* cancellable = g_task_get_cancellable(G_TASK(result));
    if (cancellable && g_object_get_qdata(G_OBJECT(cancellable), keeps_results_quark()))
      g_task_set_check_cancellable(G_TASK(result), FALSE);
  }
  return is_tagged(result, tag);
}

void PatchTasks() {
  static auto* task = static_cast<GObjectClass*>(g_type_class_ref(G_TYPE_TASK));
  static auto* result =
      static_cast<GAsyncResultIface*>(g_type_interface_peek(task, G_TYPE_ASYNC_RESULT));
  PatchSlot(task->constructed, constructed, Constructed);
  PatchSlot(result->is_tagged, is_tagged, IsTagged);
}

GCancellable* CancellableOf(const Plan& plan, Call& call) {
  for (size_t i = 0; i < plan.params.size(); i++)
    if (plan.params[i].type.gtype == G_TYPE_CANCELLABLE)
      return static_cast<GCancellable*>(call.argument(i).v_pointer);
  return nullptr;
}

void ThrowIfAborted(const Plan& plan, Call& call) {
  GError* error = nullptr;
  if (g_cancellable_set_error_if_cancelled(CancellableOf(plan, call), &error))
    throw Napi::Error(Env(), ErrorToJs(OwnedError(error).get()));
}

void StartWithEffect(const Plan& plan, Call& call) {
  GCancellable* cancellable = CancellableOf(plan, call);
  if (!cancellable) return call.RunChecked();
  PatchTasks();
  g_object_set_qdata(G_OBJECT(cancellable), keeps_results_quark(), cancellable);
  CallFrame frame;
  Finally restore([outer = std::exchange(starting, &frame)] { starting = outer; });
  call.RunChecked();
}

// The bytes that were read before the abort cannot be put back, so they are the result.
gboolean ReadAllFinish(GInputStream* stream, GAsyncResult* result, gsize* count, GError** error) {
  if (g_input_stream_read_all_finish(stream, result, count, error)) return TRUE;
  if (!*count || !g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) return FALSE;
  g_clear_error(error);
  return TRUE;
}

const Substitutes substitutes{{"g_input_stream_read_all_finish", ReadAllFinish}};
const auto set_throw = extension::throw_if_aborted = ThrowIfAborted;
const auto set_start = extension::start_with_effect = StartWithEffect;

}  // namespace
}  // namespace gio
