import Feige.Definitions
