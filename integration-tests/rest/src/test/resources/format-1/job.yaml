{
  "model": {
    "frame": "frame.yaml"
  },
  "parameters": [
    {
      "name": "k4",
      "bounds": [
        "-1",
        "1"
      ]
    }
  ],
  "test": {
    "modes": "modes.csv"
  },
  "objective": "residual"
}
