// The ways in which lib/ starts a call. Each finds the plan and the receiver in the exchange.
#include "call/call.h"
#include "convert/native-memory.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/js-thread.h"
#include "loop/libuv-source.h"

namespace gio {
namespace {

const Plan& ExchangedPlan() { return PlanById(runtime.exchange->plan); }

Napi::Value InvokeWith(const Plan& plan, Arena& arena, napi_callback_info info) {
  Call call(plan, arena);
  call.LoadAll(info);
  call.RunChecked();
  Napi::Value outputs = call.Finish();
  ReleaseCollectedIfDue();
  return outputs;
}

G_DEFINE_QUARK(node_gio_kept_inputs, kept_inputs)

// An object may use its inputs while it is disposed of, after its wrapper has been collected.
void KeepWith(const Napi::Value& keeper, std::unique_ptr<Arena> arena) {
  using Arenas = std::vector<std::unique_ptr<Arena>>;
  Located found = Locate(keeper);
  if (!found.Is(G_TYPE_OBJECT)) return FreeWith(keeper, arena.release(), Delete<Arena>);
  GObject* object = G_OBJECT(found.address);
  auto* kept = static_cast<Arenas*>(g_object_get_qdata(object, kept_inputs_quark()));
  if (!kept)
    g_object_set_qdata_full(object, kept_inputs_quark(), kept = new Arenas, Delete<Arenas>);
  kept->push_back(std::move(arena));
}

// The inputs live for as long as the receiver or the last output, which points into them.
napi_value InvokeKeepingInputs(const Plan& plan, napi_callback_info info) {
  auto arena = std::make_unique<Arena>(Arena::kLasting);
  Napi::Value result = InvokeWith(plan, *arena, info), keeper = result;
  if (plan.keeps_inputs == Plan::kReceiverKeeps)
    keeper = Napi::Value(runtime.env, Inputs(info, 0).self);
  else if (result.IsArray())
    keeper = result.As<Napi::Array>().Get(plan.output_count - 1);
  if (keeper.IsObject()) KeepWith(keeper, std::move(arena));
  return result;
}

napi_value Invoke(napi_callback_info info) {
  const Plan& plan = ExchangedPlan();
  if (plan.is_async) return StartOperation(plan, info, Ending::kCallBack);
  if (plan.keeps_inputs) return InvokeKeepingInputs(plan, info);
  Arena arena;
  return InvokeWith(plan, arena, info);
}

napi_value InvokeAndFinish(napi_callback_info info) {
  return StartOperation(ExchangedPlan(), info, Ending::kFinish);
}

// Converts the arguments and drops them, so it throws what the call would throw for them.
napi_value CheckArguments(napi_callback_info info) {
  Arena arena;
  Call call(ExchangedPlan(), arena);
  call.LoadAll(info);
  return nullptr;
}

// For a function that runs GLib's loop: Node goes on working inside it.
napi_value InvokeLoop(napi_callback_info info) {
  Arena arena;
  Call call(ExchangedPlan(), arena);
  call.LoadAll(info);
  {
    LibuvInsideGLib libuv(LibuvInsideGLib::kJsBelow);
    call.Run();
  }
  return call.Finish();
}

// InvokeLoop, in libuv's next turn. The argument after the inputs is called with the outputs.
napi_value InvokeLoopLater(napi_callback_info info) {
  struct Later {
    explicit Later(const Plan& plan) : call(plan, arena) {}
    Arena arena{Arena::kLasting};
    Call call;
    std::optional<Reference> done;
    ProcessHold hold;
  };
  const Plan& plan = ExchangedPlan();
  auto later = std::make_shared<Later>(plan);
  later->call.LoadReceiver(info);
  Inputs inputs(info, plan.input_count + 1);
  later->call.LoadInputs(inputs);
  later->done.emplace(inputs[plan.input_count]);
  AtNextTurn([later] {
    {
      LibuvInsideGLib libuv(LibuvInsideGLib::kNoJsBelow);
      later->call.Run();
    }
    CallbackScope scope;
    EnterJs([&] { later->done->Call({later->call.Finish()}); });
  });
  return nullptr;
}

const Exports exports{{"invoke", Throwing<Invoke>},
                      {"invokeAndFinish", Throwing<InvokeAndFinish>},
                      {"checkArguments", Throwing<CheckArguments>},
                      {"invokeLoop", Throwing<InvokeLoop>},
                      {"invokeLoopLater", Throwing<InvokeLoopLater>}};

}  // namespace
}  // namespace gio
