"""Start the command line from a checkout: python cli.py analyse слатка."""

from morph.cli.app import main

if __name__ == "__main__":
    main()
