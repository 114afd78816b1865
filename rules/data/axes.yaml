# Programs whose x axis runs along the member. Their tables are refused until they are mapped.
known_by: [[Mx, Mz], [My, Mz], [Fz, My], [Vz, My], [Fx, Mx]]
conventions:
  where Mz bends the depth and is positive when it hogs, as in STAAD.Pro:
    {P: Fx, V: Fy, Vx: Fz, M: "- Mz", My: My, T: Mx}
  where My bends the depth and is positive when it sags, as in Robot:
    {P: Fx, V: Fz, Vx: Fy, M: My, My: Mz, T: Mx}
