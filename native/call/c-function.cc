// A callback that C passes to JavaScript, such as the ready callback of a virtual method.
#include "call/call.h"
#include "call/callback.h"

namespace gio {
namespace {

struct CFunction {
  const Plan& plan;
  void* address;
  void* data;
  GDestroyNotify destroy;
  bool once;
  // Expires when a callback that is valid only during the call is no longer.
  std::optional<std::weak_ptr<void>> validity;
  std::vector<std::shared_ptr<Mirror>> buffers;

  ~CFunction() {
    if (destroy) destroy(data);
  }
};

napi_value CallCFunction(napi_callback_info info) {
  void* data;
  napi_get_cb_info(runtime.env, info, nullptr, nullptr, nullptr, &data);
  auto& function = *static_cast<CFunction*>(data);
  const Plan& plan = function.plan;
  if (!function.address)
    throw Napi::TypeError::New(Env(), plan.label + ": this callback can be called only once");

  if (function.validity && function.validity->expired())
    throw Napi::TypeError::New(
        Env(), plan.label + ": this callback was valid only during the call that passed it");

  Arena arena;
  Call call(plan, arena);
  call.LoadInputs(Inputs(info, plan.input_count));
  for (size_t i = 0; i < plan.params.size(); i++)
    if (plan.params[i].role == Param::kUserData) call.argument(i) = PointerArgument(function.data);
  for (const auto& buffer : std::exchange(function.buffers, {})) buffer->CopyToMemory();
  call.RunChecked(function.once ? std::exchange(function.address, nullptr) : function.address);
  return call.Finish();
}

}  // namespace

Napi::Value WrapCFunction(const Param& param, const GIArgument* args, size_t index,
                          const std::vector<std::shared_ptr<Mirror>>& buffers,
                          const std::shared_ptr<void>& call) {
  void* address = args[index].v_pointer;
  if (!address || !param.callback) return Env().Null();
  auto at = [&](int place) { return place < 0 ? nullptr : args[place].v_pointer; };
  auto* function = new CFunction{*param.callback,
                                 address,
                                 at(param.closure),
                                 reinterpret_cast<GDestroyNotify>(at(param.destroy)),
                                 param.scope == Param::kAsync,
                                 {},
                                 {}};
  if (param.scope == Param::kCall) function->validity = call;
  if (param.role == Param::kReady) function->buffers = buffers;
  napi_value wrapper = nullptr;
  napi_create_function(runtime.env, param.name.c_str(), NAPI_AUTO_LENGTH, Throwing<CallCFunction>,
                       function, &wrapper);
  FreeWith({runtime.env, wrapper}, function, Delete<CFunction>);
  return {runtime.env, wrapper};
}

}  // namespace gio
