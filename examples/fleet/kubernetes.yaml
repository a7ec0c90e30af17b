# Screens /data/stations.csv in eight parts. The volume "registers" holds the table and, in /data/fieldbound, the published command.
# A pod that is restarted resumes from its journal.
apiVersion: batch/v1
kind: Job
metadata:
  name: fieldbound-fleet
spec:
  completionMode: Indexed
  completions: 8
  parallelism: 8
  template:
    spec:
      restartPolicy: OnFailure
      containers:
        - name: fleet
          image: DOTNET_ASPNET_10_IMAGE # Replace with an image that has the ASP.NET Core 10 runtime.
          command: [sh, -c]
          args:
            - dotnet /data/fieldbound/fieldbound.dll fleet /data/stations.csv --register anatel --out /data/screening --shard "$JOB_COMPLETION_INDEX/8" > /dev/null
          resources:
            limits: { cpu: "2", memory: 2Gi }
          volumeMounts:
            - { name: data, mountPath: /data }
      volumes:
        - name: data
          persistentVolumeClaim: { claimName: registers }
