"""A Slurm cluster inside the namespaces that scripts/try-slurm makes.

This process is on the controller's host. Each node has a network, a host name, processes and
shared memory of its own, so what passes between nodes goes over TCP. They share the file system.
"""
import os
import socket
import subprocess
import time

HEAD = "head"
NODES = ["node1", "node2"]
# Set aside for tests (RFC 2544).
ADDRESSES = {host: f"198.18.0.{number}" for number, host in enumerate([HEAD, *NODES], 1)}

CONFIGURATION = """\
ClusterName=trial
SlurmctldHost={head}
SlurmUser=root
AuthInfo=socket={folder}/munge.socket,cred_expire=30
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/%n
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/%n.pid
TmpFS=/dev/shm
ProctrackType=proctrack/linuxproc
TaskPlugin=task/affinity
SelectType=select/cons_tres
SelectTypeParameters=CR_Core_Memory
SchedulerParameters=batch_sched_delay=0,sched_interval=2
SlurmdParameters=config_overrides
DefMemPerCPU=500
MailProg=/bin/true
ReturnToService=2
SlurmdTimeout=20
NodeName={nodes} Sockets=1 CoresPerSocket=2 ThreadsPerCore=1 RealMemory=2000
PartitionName=all Nodes=ALL Default=YES
"""


def shell(script):
    subprocess.run(["sh", "-ec", script], check=True)


def await_that(condition, seconds=300):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.5)


def is_isolated():
    return [name for _, name in socket.if_nameindex()] == ["lo"] and os.getppid() == 1


class Cluster:
    def __init__(self, folder, programs):
        """`folder` takes the daemons' state and logs. Jobs find grasp in `programs`."""
        assert is_isolated(), "start this by scripts/try-slurm"
        self.folder = folder
        self.environment = {"PATH": f"{programs}:{os.environ['PATH']}", "TMPDIR": "/dev/shm",
                            "SLURM_CONF": str(folder / "slurm.conf")}
        self.daemons = {}
        self.lay_out_hosts()
        self.start_controller()
        for node in NODES:
            self.start_node(node)

    def lay_out_hosts(self):
        hosts = self.folder / "hosts"
        hosts.write_text("127.0.0.1 localhost\n" + "".join(
            f"{address} {host}\n" for host, address in ADDRESSES.items()))
        # The machine's own sockets and control groups are hidden from the daemons.
        shell(f"""mount --bind {hosts} /etc/hosts
                  mount -t tmpfs none /run
                  mount -t tmpfs none /sys/fs/cgroup
                  hostname {HEAD}
                  ip link set lo up
                  ip link add switch up type bridge
                  ip address add {ADDRESSES[HEAD]}/24 dev switch""")
        for node in NODES:
            shell(f"""ip netns add {node}
                      ip link add {node} up master switch type veth peer name eth0 netns {node}
                      ip -n {node} address add {ADDRESSES[node]}/24 dev eth0
                      ip -n {node} link set lo up
                      ip -n {node} link set eth0 up""")

    def start(self, name, *command):
        with (self.folder / f"{name}.log").open("a") as log:
            self.daemons[name] = subprocess.Popen(command, env=self.environment, stdout=log,
                                                  stderr=log, stdin=subprocess.DEVNULL)

    def start_controller(self):
        folder = self.folder
        (folder / "slurm.conf").write_text(
            CONFIGURATION.format(head=HEAD, nodes=",".join(NODES), folder=folder))
        # slurmd must load a plugin for control groups. This one leaves them alone unless asked.
        (folder / "cgroup.conf").write_text("CgroupPlugin=cgroup/v1\n")
        for name in ("state", *NODES):
            (folder / name).mkdir()
        shell(f"mungekey --keyfile {folder}/munge.key")
        self.start("munged", "munged", "--foreground", "--force", *(
            f"--{option}={folder}/munge.{option.split('-')[0]}"
            for option in ("socket", "key-file", "pid-file", "seed-file")))
        await_that((folder / "munge.socket").exists, 30)
        self.start("slurmctld", "slurmctld", "-D")

    def start_node(self, node):
        self.start(node, "nsenter", f"--net=/run/netns/{node}", "unshare", "--mount", "--uts",
                   "--ipc", "--pid", "--mount-proc", "--kill-child", "sh", "-ec",
                   f"hostname {node}; mount -t tmpfs none /dev/shm; slurmd -D; exit")
        daemon = self.daemons[node]
        await_that(lambda: daemon.poll() or self("sinfo", "-hn", node, "-o%t") == "idle", 120)
        assert daemon.poll() is None, (self.folder / f"{node}.log").read_text()

    def kill_node(self, node):
        """As a power cut does: its processes get no time, and no peer hears of it."""
        shell(f"ip link set {node} down")
        self.daemons[node].kill()
        self.daemons.pop(node).wait()

    def restart_node(self, node):
        shell(f"ip link set {node} up")
        self.start_node(node)

    def stop(self):
        for daemon in self.daemons.values():
            daemon.kill()
            daemon.wait()

    def __call__(self, *command, cwd=None, **variables):
        return subprocess.run([*map(str, command)], cwd=cwd, env={**self.environment, **variables},
                              stdout=subprocess.PIPE, text=True, check=True).stdout.strip()

    def states(self, job):
        """Of the job, or of each task of an array."""
        return self("squeue", "-hr", "--states=all", "-j", job, "-o%T").split()

    def await_end(self, job):
        await_that(lambda: not {"PENDING", "RUNNING", "COMPLETING"} & set(self.states(job)))
        return self.states(job)
