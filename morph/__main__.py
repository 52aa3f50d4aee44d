"""python -m morph"""

from morph.cli.app import main

if __name__ == "__main__":
    main()
