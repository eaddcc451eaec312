# For `geodf up --params-file`: a simulated depth camera, and a post that only it tells of.
start: [0.9, 0.3, 0, -2, 0, 2.3, 0.8]
world: post.yaml
cameras: [eye/points]
depth_camera: eye
fixed_frames: ["eye base -0.2 -0.9 1.1 0.8392 -0.2879 0.1497 -0.4364"]
