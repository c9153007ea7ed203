// During a phase, libuv keeps what it has yet to call in a list on its stack, where a nested run
// would miss it: the handle of Node's immediates, those by which other threads wake the loop, and
// the thread pool's finished work. This puts them back in the loop's lists, through private fields.
#include <utility>

#include "loop/loop-bridge.h"

namespace gio {
namespace {

// A node of libuv's circular lists. Its headers have had two types for it, with this one layout.
struct __attribute__((may_alias)) Link {
  Link *next, *previous;

  static Link* At(void* field) { return static_cast<Link*>(field); }
  void InsertAfter(Link* other) {
    next = other->next;
    previous = other;
    next->previous = other->next = this;
  }
  void MoveAfter(Link* other) {
    previous->next = next;
    next->previous = previous;
    InsertAfter(other);
  }
};

uv_async_cb deliver_work;
// The head of the list of finished work that libuv is going through, if it is.
Link* batch = nullptr;

// Only a member of that list can tell where it is. So each batch begins with a piece of no work,
// which still points at the head when it is called.
void DeliverWork(uv_async_t* handle) {
  uv__work marker = {};
  marker.done = [](uv__work* self, int) { batch = Link::At(&self->wq)->previous; };
  uv_mutex_lock(&handle->loop->wq_mutex);
  Link::At(&marker.wq)->InsertAfter(Link::At(&handle->loop->wq));
  uv_mutex_unlock(&handle->loop->wq_mutex);
  Link* outer = batch;
  deliver_work(handle);
  batch = outer;
}

void WatchWork() { deliver_work = std::exchange(NodeLoop()->wq_async.async_cb, DeliverWork); }

void RequeueWork(uv_loop_t* loop) {
  uv_mutex_lock(&loop->wq_mutex);
  while (batch && batch->previous != batch) batch->previous->MoveAfter(Link::At(&loop->wq));
  uv_mutex_unlock(&loop->wq_mutex);
  // This also has libuv look at the other handles, whose wake-up the outer run has consumed.
  uv_async_send(&loop->wq_async);
}

void RequeueAsync(uv_async_t* handle) {
  Link *link = Link::At(&handle->queue), *head = Link::At(&handle->loop->async_handles);
  if (head->previous != link) link->MoveAfter(head->previous);
}

template <typename Handle, typename Callback>
void Restart(uv_handle_t* handle, Callback Handle::*callback, int (*stop)(Handle*),
             int (*start)(Handle*, Callback)) {
  auto* typed = reinterpret_cast<Handle*>(handle);
  stop(typed);
  start(typed, typed->*callback);
}

void RequeuePhaseHandles() {
  uv_walk(
      NodeLoop(),
      [](uv_handle_t* handle, void*) {
        if (!uv_is_active(handle)) return;
        if (handle->type == UV_CHECK)
          Restart(handle, &uv_check_t::check_cb, uv_check_stop, uv_check_start);
        else if (handle->type == UV_PREPARE)
          Restart(handle, &uv_prepare_t::prepare_cb, uv_prepare_stop, uv_prepare_start);
        else if (handle->type == UV_ASYNC)
          RequeueAsync(reinterpret_cast<uv_async_t*>(handle));
      },
      nullptr);
  RequeueWork(NodeLoop());
}

const auto set = extension::before_nested_libuv = RequeuePhaseHandles;
const auto set_start = extension::after_loop_start = WatchWork;

}  // namespace
}  // namespace gio
