"""Runs solvers through a Slurm cluster of one node.

`./dev test cluster` runs this in network, host-name and process namespaces of its own, so the
daemons can reach nothing else and end with the test.
"""

import csv
import os
import socket
import subprocess

from harness import VerusCase

ADDRESS = "192.0.2.1"
PLACES = 3
CONFIGURATION = f"""
ClusterName=verusc
SlurmctldHost=node({ADDRESS})
SlurmUser=root
AuthType=auth/none
CredType=cred/none
MpiDefault=none
ProctrackType=proctrack/pgid
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation={{folder}}/state
SlurmdSpoolDir={{folder}}/spool
SlurmctldPidFile={{folder}}/slurmctld.pid
SlurmdPidFile={{folder}}/slurmd.pid
JobCompType=jobcomp/filetxt
JobCompLoc={{folder}}/jobs.txt
NodeName=node NodeAddr={ADDRESS} CPUs={PLACES}
PartitionName=all Nodes=node Default=YES State=UP
"""


class Slurm(VerusCase):
    def setUp(self) -> None:
        super().setUp()
        self.assertEqual([name for _, name in socket.if_nameindex() if name.startswith("e")], [],
                         "run this through `./dev test cluster`")
        self.assertLess(os.getpid(), 1000, "run this through `./dev test cluster`")
        self.environment["PATH"] += ":/usr/sbin"
        self.environment["SLURM_CONF"] = str(self.folder / "slurm.conf")
        self.write("slurm.conf", CONFIGURATION.format(folder=self.folder))
        socket.sethostname("node")
        for command in ["link set lo up", "link add near type veth peer name far",
                        f"address add {ADDRESS}/24 dev near", "link set near up", "link set far up"]:
            self.output_of("ip", *command.split())
        for name in ("slurmctld", "slurmd"):
            daemon = subprocess.Popen([name, "-D"], env=self.environment, stdout=subprocess.DEVNULL,
                                      stderr=subprocess.DEVNULL)
            self.addCleanup(daemon.wait)
            self.addCleanup(daemon.kill)
        self.wait_until(lambda: self.output_of("sinfo", "--noheader", "--format=%t") == "idle\n")

    def output_of(self, *command: str) -> str:
        return subprocess.run(command, env=self.environment, stdout=subprocess.PIPE, text=True,
                              timeout=120, check=True).stdout

    def test_a_comparison_asks_for_more_solvers_than_the_cluster_has_places(self) -> None:
        crate = self.crate("\n".join(f"proof fn f{n}(x: int) {{ assert(x + {n} >= x); }}"
                                     for n in range(40)))
        self.verusc("compare", "--solver=slurm-z3", "--solver=slurm-cvc5", f"-j{PLACES * 2}",
                    "--csv=runs.csv", crate)
        runs = list(csv.DictReader((self.folder / "runs.csv").read_text().splitlines()))
        self.assertEqual(len(runs), 80)
        self.assertEqual({(run["solver"], run["verdict"]) for run in runs},
                         {("slurm-z3", "proved"), ("slurm-cvc5", "proved")})
        self.wait_until(lambda: self.output_of("squeue", "--noheader") == "")
        self.assertGreater((self.folder / "jobs.txt").read_text().count("Name=verusc"), 2)
