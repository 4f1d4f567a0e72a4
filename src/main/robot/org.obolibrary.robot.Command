org.kd2r.robot.KeyCommand$Discover
org.kd2r.robot.KeyCommand$Check
