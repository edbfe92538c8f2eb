package adopting.jade.fault;

import adopting.jade.testing.BootProcess;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.transport.protocol.Directory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Host agents in processes of their own, which have joined the shared platform. */
final class HostProcesses implements AutoCloseable {
  /** Its name is that of its agent and of its container. */
  record Remote(String name, BootProcess process) {}

  private final Path folder;
  private final PlatformQuery platform = new PlatformQuery();
  private final List<Remote> live = new ArrayList<>();

  HostProcesses(Path folder) {
    this.folder = folder;
  }

  PlatformQuery platform() {
    return platform;
  }

  /** Starts or kills processes until there are so many, all listed in the DF. */
  List<Remote> exactly(int count) {
    while (live.size() > count) {
      kill(live.get(0));
    }
    while (live.size() < count) {
      String name = SharedPlatform.fresh("remote");
      live.add(new Remote(name, BootProcess.host(folder, SharedPlatform.port(), name)));
    }
    live.forEach(remote -> platform.awaitListed(Directory.HOST, remote.name()));
    return List.copyOf(live);
  }

  void kill(Remote remote) {
    remote.process().kill();
    live.remove(remote);
    platform.deregister(remote.name());
  }

  @Override
  public void close() {
    exactly(0);
    platform.close();
  }
}
