# For conda and Binder, which get the same tested libraries as `python run.py`.
name: mtlab
channels:
  - conda-forge
dependencies:
  - python=3.13 # Binder reads only this spelling, and would otherwise take 3.10
  - pip
  - pip:
      - --constraint requirements.lock
      - --editable .
