"""franka-sim, with its physics taking one step for each torque command instead of by the clock.

Left alone it skips steps whenever it is held up, and runs on with an old torque whenever its
client is. At full speed a few milliseconds of either trip a reflex, which says more about the
machine than about the commands. Its protocol, model and reflex checks are untouched.
"""

import time

import mujoco
from franka_sim.mujoco_franka_sim import MujocoFrankaSim
from franka_sim.run_server import main

take_torques = MujocoFrankaSim.update_torques


def step(sim, torques):
    take_torques(sim, torques)
    sim._apply_control()
    mujoco.mj_step(sim.model, sim.data)
    sim._read_and_publish_state()


def wait(sim):
    while sim.running:
        time.sleep(0.1)


if __name__ == "__main__":
    MujocoFrankaSim.update_torques, MujocoFrankaSim.run_simulation = step, wait
    main()
