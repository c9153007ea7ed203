#include "gio/datagram/datagram-peer.h"

#include <sys/eventfd.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>

#include "gio/datagram/datagram-source.h"
#include "gio/io-vectors.h"

namespace gio {
namespace {

// Datagrams queue up only during a handshake. docs/tls.md states the limit.
constexpr size_t kMostQueuedBytes = 256 << 10;
constexpr size_t kCostOfADatagram = 64;

struct PeerObject : GObject {
  DatagramPeer* peer;
};

struct PeerSource : DatagramSource {
  GPollFD waiter;
};

int SetError(GError** error, int code) {
  if (code == EBADF)
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_CLOSED, "The connection is closed");
  else
    g_set_error_literal(error, G_IO_ERROR, g_io_error_from_errno(code), g_strerror(code));
  return -1;
}

GSource* CreateSource(GDatagramBased* socket, GIOCondition condition, GCancellable* cancellable) {
  static auto is_ready = [](GSource* source) -> gboolean {
    auto* self = static_cast<PeerSource*>(source);
    return DatagramPeer::Of(self->socket).Check(self->condition) != 0;
  };
  auto prepare = [](GSource* source, gint* timeout) {
    // If no eventfd could be made, poll every 10 ms.
    *timeout = static_cast<PeerSource*>(source)->waiter.fd < 0 ? 10 : -1;
    return is_ready(source);
  };
  auto check = [](GSource* source) {
    const GPollFD& waiter = static_cast<PeerSource*>(source)->waiter;
    eventfd_t count;
    if (waiter.revents) eventfd_read(waiter.fd, &count);
    return is_ready(source);
  };
  auto finalize = [](GSource* source) {
    auto* self = static_cast<PeerSource*>(source);
    DatagramPeer::Of(self->socket).RemoveWaiter(self->waiter.fd);
    close(self->waiter.fd);
    DatagramSource::Finalize(source);
  };
  static GSourceFuncs funcs{prepare, check, DatagramSource::Dispatch, finalize, nullptr, nullptr};

  auto* source =
      static_cast<PeerSource*>(DatagramSource::New(&funcs, sizeof(PeerSource), socket, condition));
  source->waiter = {eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK), G_IO_IN, 0};
  g_source_add_poll(source, &source->waiter);
  DatagramPeer::Of(socket).AddWaiter(source->waiter.fd);
  if (cancellable) source->Follow(OwnedSource(g_cancellable_source_new(cancellable)).get());
  return source;
}

// Nothing here blocks: the JavaScript thread, which would wait, is the one that delivers. DTLS
// passes one message at a time, and a shorter batch is within the interface's rules.
void InitInterface(gpointer table, gpointer) {
  auto* methods = static_cast<GDatagramBasedInterface*>(table);
  methods->create_source = CreateSource;
  methods->send_messages = [](GDatagramBased* self, GOutputMessage* messages, guint count, gint,
                              gint64 timeout, GCancellable* cancellable, GError** error) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error)) return -1;
    return count ? DatagramPeer::Of(self).Send(*messages, timeout != 0, error) : 0;
  };
  methods->receive_messages = [](GDatagramBased* self, GInputMessage* messages, guint count, gint,
                                 gint64, GCancellable* cancellable, GError** error) {
    if (g_cancellable_set_error_if_cancelled(cancellable, error)) return -1;
    return count ? DatagramPeer::Of(self).Receive(*messages, error) : 0;
  };
  methods->condition_check = [](GDatagramBased* self, GIOCondition wanted) {
    return DatagramPeer::Of(self).Check(wanted);
  };
  methods->condition_wait = [](GDatagramBased* self, GIOCondition wanted, gint64, GCancellable*,
                               GError** error) -> gboolean {
    return DatagramPeer::Of(self).Check(wanted) || SetError(error, EAGAIN) == 0;
  };
}

GType RegisterPeerType() {
  auto init_class = [](gpointer klass, gpointer) {
    G_OBJECT_CLASS(klass)->finalize = [](GObject* object) {
      delete static_cast<PeerObject*>(object)->peer;
      G_OBJECT_CLASS(g_type_class_peek(G_TYPE_OBJECT))->finalize(object);
    };
  };
  auto init = [](GTypeInstance* instance, gpointer) {
    reinterpret_cast<PeerObject*>(instance)->peer = new DatagramPeer;
  };
  GType gtype =
      g_type_register_static_simple(G_TYPE_OBJECT, "NodeGioDatagramPeer", sizeof(GObjectClass),
                                    init_class, sizeof(PeerObject), init, GTypeFlags(0));
  GInterfaceInfo interface { InitInterface, nullptr, nullptr };
  g_type_add_interface_static(gtype, G_TYPE_DATAGRAM_BASED, &interface);
  return gtype;
}

}  // namespace

OwnedObject<> DatagramPeer::New(int fd, const ReturnPath& path) {
  static GType gtype = RegisterPeerType();
  OwnedObject<> object(G_OBJECT(g_object_new(gtype, nullptr)));
  Of(object.get()).fd_ = fd;
  Of(object.get()).path_ = path;
  return object;
}

DatagramPeer& DatagramPeer::Of(void* object) { return *static_cast<PeerObject*>(object)->peer; }

void DatagramPeer::Wake() {
  for (int waiter : waiters_) eventfd_write(waiter, 1);
}

void DatagramPeer::Deliver(std::string_view datagram) {
  std::lock_guard lock(mutex_);
  if (fd_ < 0 || queued_bytes_ + queue_.size() * kCostOfADatagram > kMostQueuedBytes) return;
  queued_bytes_ += queue_.emplace_back(datagram).size();
  Wake();
}

void DatagramPeer::Fail(int code) {
  std::lock_guard lock(mutex_);
  failure_ = code;
  Wake();
}

void DatagramPeer::Close() {
  listener.reset();
  std::lock_guard lock(mutex_);
  fd_ = -1;
  failure_ = EBADF;
  queue_.clear();
  Wake();
}

int DatagramPeer::Send(GOutputMessage& message, bool may_lose, GError** error) {
  static_assert(sizeof(GOutputVector) == sizeof(iovec));
  msghdr header{};
  header.msg_name = path_.address_size ? &path_.address : nullptr;
  header.msg_namelen = path_.address_size;
  header.msg_iov = reinterpret_cast<iovec*>(message.vectors);
  header.msg_iovlen = message.num_vectors;
  header.msg_control = path_.control_size ? path_.control : nullptr;
  header.msg_controllen = path_.control_size;

  std::lock_guard lock(mutex_);
  int code = sendmsg(fd_, &header, MSG_DONTWAIT) < 0 ? errno : 0;
  if (code == ECONNREFUSED) {
    // The kernel tells of a refusal only once, and whoever is receiving must learn of it too.
    failure_ = code;
    Wake();
  }
  if (code && !(code == EAGAIN && may_lose)) return SetError(error, code);
  message.bytes_sent = SizeOf(message);
  return 1;
}

int DatagramPeer::Receive(GInputMessage& message, GError** error) {
  std::lock_guard lock(mutex_);
  if (queue_.empty()) return SetError(error, failure_ ? failure_ : EAGAIN);
  Scatter(queue_.front(), message);
  queued_bytes_ -= queue_.front().size();
  queue_.pop_front();
  return 1;
}

GIOCondition DatagramPeer::Check(GIOCondition wanted) {
  std::lock_guard lock(mutex_);
  return GIOCondition(wanted & (G_IO_OUT | (queue_.empty() && !failure_ ? 0 : G_IO_IN)));
}

void DatagramPeer::AddWaiter(int waiter) {
  std::lock_guard lock(mutex_);
  waiters_.push_back(waiter);
}

void DatagramPeer::RemoveWaiter(int waiter) {
  std::lock_guard lock(mutex_);
  waiters_.erase(std::find(waiters_.begin(), waiters_.end(), waiter));
}

}  // namespace gio
