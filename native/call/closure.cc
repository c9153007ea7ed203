#include "call/closure.h"

#include "call/callback.h"
#include "convert/convert.h"
#include "core/js-thread.h"
#include "core/waiting-call.h"

namespace gio {
namespace {

struct JsClosure : GClosure {
  Reference* function;
  const Plan* signal;
};

const Plan& PlanOf(const GValue* result, guint count, const GValue* values) {
  std::vector<GType> types{result ? G_VALUE_TYPE(result) : G_TYPE_NONE};
  for (guint i = 0; i < count; i++) types.push_back(G_VALUE_TYPE(&values[i]));
  return PlanForValues("a closure", types);
}

void Marshal(GClosure* closure, GValue* result, guint count, const GValue* values, gpointer,
             gpointer) {
  auto* self = static_cast<JsClosure*>(closure);
  bool foreign = !OnJsThread();
  bool entered = EnterJs([&] {
    if (foreign && self->signal && G_VALUE_HOLDS_OBJECT(values))
      NameCallback(self->signal->label, G_OBJECT(g_value_get_object(values)));
    Napi::Value function = self->function->Get();
    if (function.IsEmpty()) return;
    const Plan& plan = self->signal ? *self->signal : PlanOf(result, count, values);
    GIArgument args[kMaxArguments];
    for (size_t i = 0; i < plan.params.size(); i++)
      args[i] = PeekValue(&values[i + (self->signal != nullptr)]);
    GIArgument returned = Callback(plan, args).Run(function, Env().Undefined());
    if (!result || !G_VALUE_TYPE(result)) return;
    SetValue(result, returned);
    if (!G_VALUE_HOLDS_POINTER(result)) Release(plan.result.type, returned, plan.result.transfer);
  });
  if (!entered) ReportSkipped(self->signal ? self->signal->label : "A closure");
}

const auto set = extension::new_closure = [](const Napi::Value& function) {
  return NewClosure(function, Reference::kStrong);
};

}  // namespace

GClosure* NewClosure(const Napi::Value& function, Reference::Strength strength,
                     const Plan* signal) {
  auto* self = static_cast<JsClosure*>(g_closure_new_simple(sizeof(JsClosure), nullptr));
  self->function = new Reference(function, strength);
  self->signal = signal;
  g_closure_set_marshal(self, Marshal);
  g_closure_add_finalize_notifier(self, self->function,
                                  [](gpointer data, GClosure*) { Delete<Reference>(data); });
  g_closure_sink(g_closure_ref(self));
  return self;
}

}  // namespace gio
