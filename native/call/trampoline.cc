#include "call/trampoline.h"

#include "call/callback.h"
#include "core/exports.h"
#include "core/js-thread.h"
#include "core/waiting-call.h"

namespace gio {
namespace {

bool caller_can_wait = false;

// For a call from another thread, which waits for as long as the function's Promise is pending.
void AnswerPatiently(std::shared_ptr<Callback> callback, const Napi::Value& function,
                     napi_value self, GIArgument* result) {
  Napi::Value returned;
  Finally end_loans([&] { callback->EndLoans(); });
  try {
    returned = callback->Start(function, self);
  } catch (const Napi::Error& thrown) {
    *result = callback->Complete([&]() -> Napi::Value { throw thrown; });
    return;
  }
  if (!returned.IsPromise()) {
    *result = callback->Complete([&] { return returned; });
    return;
  }
  auto settle = [&, resume = KeepThreadWaiting()](bool rejected) {
    return Napi::Function::New(Env(), [=](const Napi::CallbackInfo& info) {
      auto outcome = [&] { return rejected ? throw Napi::Error(info.Env(), info[0]) : info[0]; };
      resume([&] { EnterJs([&] { *result = callback->Complete(outcome); }); });
    });
  };
  auto promise = returned.As<Napi::Object>();
  promise.Get("then").As<Napi::Function>().Call(promise, {settle(false), settle(true)});
}

// C does not check for null where a result is not nullable and the function cannot fail.
void* ResultInPlaceOfNull(const Plan& plan) {
  static GSourceFuncs never_ready{};
  const Param& result = plan.result;
  GType gtype = result.type.gtype;
  if (result.nullable || plan.throws) return nullptr;
  if (result.transfer == Transfer::kNone) return extension::failure_result(gtype).v_pointer;
  return gtype == G_TYPE_SOURCE ? g_source_new(&never_ready, sizeof(GSource)) : nullptr;
}

Napi::Value CallerCanWait(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), caller_can_wait);
}

const Exports exports{{"callerCanWait", CallerCanWait}};

}  // namespace

Trampoline::Trampoline(const Plan& plan, const Napi::Value& function, Param::Scope scope)
    : plan_(plan), function_(function), scope_(scope) {
  closure_ = static_cast<ffi_closure*>(ffi_closure_alloc(sizeof(ffi_closure), &code_));
  if (!closure_)
    throw Napi::Error::New(Env(), plan.label + ": no executable memory is left for a callback");
  ffi_prep_closure_loc(closure_, &plan.cif, Enter, this, code_);
}

Trampoline::~Trampoline() { ffi_closure_free(closure_); }

void Trampoline::Unref(void* trampoline) {
  auto* self = static_cast<Trampoline*>(trampoline);
  if (--self->references_ == 0) delete self;
}

bool Trampoline::Answer(void** args, GIArgument& result) {
  GIArgument values[kMaxArguments];
  size_t count = plan_.ffi_types.size();
  for (size_t i = 0; i < count; i++) {
    values[i] = IntegerArgument(0);
    memcpy(&values[i], args[i], plan_.ffi_types[i]->size);
  }
  GIArgument* params = values + plan_.receiver.has_value();
  GError** error = plan_.throws ? static_cast<GError**>(values[count - 1].v_pointer) : nullptr;

  bool has_instance = true, foreign = !OnJsThread(), patient = foreign && !IsOnErrand();
  result = Callback::Fail(plan_, params);
  bool entered = EnterJs([&] {
    Napi::Value self =
        plan_.receiver ? JsInstance(G_OBJECT(values[0].v_pointer)) : Env().Undefined();
    has_instance = !self.IsEmpty();
    bool has_subject = plan_.receiver || (count && plan_.params[0].type.kind == Kind::kObject);
    if (foreign)
      NameCallback(plan_.label, has_subject ? static_cast<GObject*>(values[0].v_pointer) : nullptr);
    caller_can_wait = patient;
    if (has_instance && patient)
      AnswerPatiently(std::make_shared<Callback>(plan_, params, error), function_.Get(), self,
                      &result);
    else if (has_instance)
      result = Callback(plan_, params, error).Run(function_.Get(), self);
  });
  if (!entered && !plan_.throws) ReportSkipped(plan_.label);
  if (!entered)
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, SkippedMessage(plan_.label).c_str());
  if (!has_instance && !InheritedImplementation(plan_, values[0].v_pointer))
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_CLOSED, "%s: the object is being destroyed",
                plan_.label.c_str());
  return has_instance;
}

void Trampoline::Enter(ffi_cif* cif, void* returned, void** args, void* data) {
  auto* self = static_cast<Trampoline*>(data);
  // An async callback is called once, and that call takes over the first reference.
  if (self->scope_ != Param::kAsync) self->references_++;
  Owned<void, Unref> running(self);

  GIArgument result;
  if (!self->Answer(args, result)) {
    // The instance is being disposed of after its wrapper was collected: C's own code takes over.
    if (void* inherited = InheritedImplementation(self->plan_, *static_cast<void**>(args[0])))
      return ffi_call(cif, FFI_FN(inherited), returned, args);
  }
  if (!result.v_pointer && self->plan_.result.type.IsPointer())
    result.v_pointer = ResultInPlaceOfNull(self->plan_);
  if (cif->rtype != &ffi_type_void)
    memcpy(returned, &result, std::max(cif->rtype->size, sizeof(ffi_arg)));
}

}  // namespace gio
